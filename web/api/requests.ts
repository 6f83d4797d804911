import { ApiError } from './problem.js';
import { accessToken } from './session.js';
import { addressOf, exchange, jsonBody, jsonOf, newKey } from './transport.js';
import type { Body, Method, Params, Path, Reply } from './types.js';

export interface RequestOptions {
  /** The version that was read, so that a change by someone else is not overwritten. */
  version?: number;
  /** The same key for each try of one write. By default a new one. */
  key?: string;
  /** For a route that takes a file. */
  asForm?: boolean;
  /** For a route that needs no login. */
  anonymous?: boolean;
}

function formBody(body: object): { body: FormData; headers: Record<string, string> } {
  const form = new FormData();
  for (const [name, value] of Object.entries(body) as [string, unknown][])
    if (value !== undefined)
      form.set(name, value instanceof Blob || typeof value === 'string' ? value : JSON.stringify(value));
  return { body: form, headers: {} };
}

async function respond(method: Method, address: string, body: unknown, options: RequestOptions): Promise<Response> {
  const { version, key = newKey(), asForm, anonymous } = options;
  const content = asForm ? formBody(body as object) : jsonBody(body);
  const send = (token?: string): Promise<Response> =>
    exchange(address, {
      method: method.toUpperCase(),
      body: content.body,
      // No figure may be left in the browser's cache after logging out.
      cache: 'no-store',
      headers: {
        ...content.headers,
        ...(token && { authorization: `Bearer ${token}` }),
        ...(method !== 'get' && { 'idempotency-key': key }),
        ...(version && { 'if-match': `"${version}"` }),
      },
    });
  if (anonymous) return send();
  const token = await accessToken();
  return send(token).catch(async (error: unknown) => {
    if (error instanceof ApiError && error.status === 401) return send(await accessToken(token));
    throw error;
  });
}

export async function request<M extends Method, P extends Path<M>>(
  method: M,
  path: P,
  params: Params<M, P>,
  body?: Body<M, P>,
  options: RequestOptions = {},
): Promise<Reply<M, P>> {
  return (await jsonOf(await respond(method, addressOf(path, params), body, options))) as Reply<M, P>;
}

function fileNameIn(disposition: string): string {
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  return encoded ? decodeURIComponent(encoded) : (/filename="?([^";]+)/.exec(disposition)?.[1] ?? 'download');
}

/** A plain link would carry no token. */
export async function download<P extends Path<'get'>>(path: P, params: Params<'get', P>): Promise<void> {
  const response = await respond('get', addressOf(path, params), undefined, {});
  // Untyped, so that the browser saves it and never shows it as a page of ours.
  const href = URL.createObjectURL(new Blob([await response.blob()], { type: 'application/octet-stream' }));
  const name = fileNameIn(response.headers.get('content-disposition') ?? '');
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, 60_000);
}
