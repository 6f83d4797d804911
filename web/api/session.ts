import { keep, keptNames, readKept } from './kept.js';
import { ApiError } from './problem.js';
import { exchange, jsonBody, jsonOf, newKey } from './transport.js';
import type { Schemas } from './types.js';

const RENEW_EARLY_MS = 30_000;

/** Other tabs listen, since the cookie that they share has changed hands. */
const tabs = new BroadcastChannel('plumbline-session');
tabs.onmessage = () => {
  location.reload();
};

let access: { token: string; until: number } | null = null;
let sessionEnded: (() => void) | undefined;
let renewal: Promise<string> | null = null;

/** A refresh token works once, so tabs take turns. Over plain http there are no locks, and the shared key has to do. */
const inTurn = <T>(work: () => Promise<T>): Promise<T> =>
  'locks' in navigator ? navigator.locks.request('plumbline-refresh', work) : work();

function hold({ accessToken, expiresIn }: Schemas['TokensDto']): string {
  access = { token: accessToken ?? '', until: Date.now() + expiresIn * 1000 - RENEW_EARLY_MS };
  return access.token;
}

async function post(path: string, body: unknown, headers: Record<string, string> = {}): Promise<Schemas['TokensDto']> {
  const json = jsonBody(body);
  const request = { ...json, method: 'POST', headers: { ...json.headers, ...headers } };
  return (await jsonOf(await exchange(`/api/v1/auth/${path}`, request))) as Schemas['TokensDto'];
}

/** The key outlives the page, so that a refresh cut off by a reload is retried, and not taken for theft. */
async function refresh(): Promise<string> {
  const key = (readKept('refreshing') as string | null) ?? newKey();
  keep('refreshing', key);
  const tokens = await post('refresh', { cookie: true }, { 'idempotency-key': key });
  keep('refreshing', null);
  return hold(tokens);
}

async function endSession(): Promise<void> {
  await post('logout', undefined, { authorization: `Bearer ${await refresh()}`, 'idempotency-key': newKey() });
  access = null;
  keep('leaving', null);
}

async function renew(): Promise<string> {
  if (!readKept('leaving')) return refresh();
  // Someone logged out with no connection. The cookie is still good, and must let nobody in.
  await endSession();
  throw new ApiError(401, { detail: 'You have logged out.' });
}

export function onSessionEnd(listener: () => void): void {
  sessionEnded = listener;
}

function noticeEnd(error: unknown): never {
  if (access && error instanceof ApiError && error.status === 401) {
    access = null;
    sessionEnded?.();
  }
  throw error;
}

/** The access token, which lives in memory only. `refused` is one that the service has just turned down. */
export function accessToken(refused?: string): Promise<string> {
  if (access && access.token !== refused && access.until > Date.now()) return Promise.resolve(access.token);
  renewal ??= inTurn(renew)
    .catch(noticeEnd)
    .finally(() => (renewal = null));
  return renewal;
}

/** For a response that has given the browser a new session. */
export function startSession(tokens: Schemas['TokensDto']): void {
  hold(tokens);
  sessionStarted();
}

export function sessionStarted(): void {
  keep('leaving', null);
  tabs.postMessage('changed');
}

export async function logIn(credentials: Schemas['LoginDto']): Promise<void> {
  startSession(await inTurn(() => post('login', { ...credentials, cookie: true })));
}

/** Loads the page afresh, which drops every answer that is held in memory. */
export async function logOut(then = '/app/login'): Promise<void> {
  for (const name of keptNames()) if (name !== 'refreshing') keep(name, null);
  keep('leaving', true);
  await inTurn(endSession).catch(() => undefined);
  tabs.postMessage('changed');
  location.assign(then);
}
