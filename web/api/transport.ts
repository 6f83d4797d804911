import { ApiError, noConnection } from './problem.js';
import type { Schemas } from './types.js';

/** `crypto.randomUUID` is missing where the console is served over plain http. */
export const newKey = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');

/** The address of a route. What is not named in its path goes in the query. */
export function addressOf(path: string, params: object): string {
  const query = new URLSearchParams();
  let address = `/api/v1${path}`;
  for (const [name, value] of Object.entries(params) as [string, string | number | boolean | undefined][]) {
    if (value === undefined || value === '') continue;
    if (address.includes(`{${name}}`)) address = address.replace(`{${name}}`, encodeURIComponent(value));
    else query.set(name, String(value));
  }
  return query.size > 0 ? `${address}?${query.toString()}` : address;
}

export const jsonBody = (body: unknown): { body?: string; headers: Record<string, string> } =>
  body === undefined
    ? { headers: {} }
    : { body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };

/** Gives a response that succeeded, and throws an `ApiError` for anything else. */
export async function exchange(address: string, request: RequestInit): Promise<Response> {
  const response = await fetch(address, request).catch(() => Promise.reject(noConnection()));
  if (response.ok) return response;
  // A proxy's error page is not JSON.
  throw new ApiError(response.status, (await response.json().catch(() => ({}))) as Schemas['ProblemDto']);
}

export async function jsonOf(response: Response): Promise<unknown> {
  try {
    const text = await response.text();
    return text ? JSON.parse(text) : undefined;
  } catch {
    throw noConnection();
  }
}
