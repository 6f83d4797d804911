import createFetchClient, { type Client, type ClientOptions } from 'openapi-fetch';
import type { components, paths } from './schema.js';

export type { components, operations, paths } from './schema.js';

/** The bodies by name, such as `Schemas['LogframeDto']`. */
export type Schemas = components['schemas'];

export type PlumblineClient = Client<paths>;

export interface PlumblineOptions extends ClientOptions {
  /** The address of the service, with no path. */
  baseUrl: string;
  /** An access token or an API key. A function is asked before each request, so that it can refresh the token. */
  token?: string | (() => string | undefined | Promise<string | undefined>);
}

export function createClient({ token, ...options }: PlumblineOptions): PlumblineClient {
  const client = createFetchClient<paths>(options);
  client.use({
    async onRequest({ request }) {
      const bearer = typeof token === 'function' ? await token() : token;
      if (bearer) request.headers.set('authorization', `Bearer ${bearer}`);
    },
  });
  return client;
}

/** The `bodySerializer` for routes that take a file. A field that is not text or a file is sent as JSON. */
export function asForm(body: object | undefined): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(body ?? {}) as [string, unknown][]) {
    if (value === undefined) continue;
    form.set(name, value instanceof Blob || typeof value === 'string' ? value : JSON.stringify(value));
  }
  return form;
}
