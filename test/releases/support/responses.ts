import { hash } from 'node:crypto';

export interface RecordedResponse {
  path: string;
  status: number;
  type: string | null;
  /** JSON as it is, a stored file as its checksum, and nothing of a page or an export, whose layout may change. */
  body?: unknown;
}

/** Reads a path with no check against today's OpenAPI document, since the service may be an older one. */
export async function responseTo(origin: string, token: string, path: string): Promise<RecordedResponse> {
  const response = await fetch(origin + path, { headers: { authorization: `Bearer ${token}` }, redirect: 'manual' });
  const [bytes, type] = [Buffer.from(await response.arrayBuffer()), response.headers.get('content-type')];
  const isData = path !== '/openapi.json' && type?.includes('json');
  const body = isData ? JSON.parse(String(bytes)) : path.endsWith('/file') ? hash('sha256', bytes) : undefined;
  return { path, status: response.status, type, ...(body !== undefined && { body }) };
}

export const metricNamesIn = (metrics: string) =>
  Array.from(metrics.matchAll(/^# TYPE (plumbline_\w+)/gm), ([, name]) => name!);
