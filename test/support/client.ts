import { checkAgainstDocument } from './openapi.js';

export interface ApiResponse {
  status: number;
  headers: Headers;
  body: any;
}

type HeaderMap = Record<string, string>;

/** Speaks HTTP to the service as one caller. Paths are under /api/v1. */
export class Client {
  constructor(
    readonly token?: string,
    readonly origin = process.env.TEST_SERVICE_URL!,
  ) {}

  /** A body that is not a string or a form is sent as JSON. */
  async send(method: string, path: string, body?: unknown, headers: HeaderMap = {}): Promise<ApiResponse> {
    const url = new URL(`${this.origin}/api/v1${path}`);
    const isForm = body instanceof FormData;
    const response = await fetch(url, {
      method,
      redirect: 'manual',
      headers: {
        ...(this.token && { authorization: `Bearer ${this.token}` }),
        ...(body !== undefined && !isForm && { 'content-type': 'application/json' }),
        ...headers,
      },
      body: isForm || typeof body === 'string' ? body : JSON.stringify(body),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const type = response.headers.get('content-type') ?? '';
    const answer = type.includes('json') && bytes.length > 0 ? JSON.parse(bytes.toString()) : bytes;
    if (!type.includes('html')) checkAgainstDocument(method, url.pathname, response.status, answer);
    return { status: response.status, headers: response.headers, body: answer };
  }

  get = (path: string, headers?: HeaderMap) => this.send('GET', path, undefined, headers);
  post = (path: string, body?: unknown, headers?: HeaderMap) => this.send('POST', path, body, headers);
  put = (path: string, body: unknown, headers?: HeaderMap) => this.send('PUT', path, body, headers);
  patch = (path: string, body: unknown, headers?: HeaderMap) => this.send('PATCH', path, body, headers);
  delete = (path: string, headers?: HeaderMap) => this.send('DELETE', path, undefined, headers);

  /** For steps that must work: they give the body, or throw. */
  read = (path: string) => succeeded(this.get(path));
  create = (path: string, body?: unknown) => succeeded(this.post(path, body));
  change = (path: string, body: unknown) => succeeded(this.patch(path, body));

  /** The same caller at another copy of the service. */
  at = (origin: string) => new Client(this.token, origin);
}

export async function succeeded(pending: Promise<ApiResponse>) {
  const { status, body } = await pending;
  if (status >= 300) throw new Error(`Expected success, got ${status}: ${JSON.stringify(body)}`);
  return body;
}

export const statusOf = async (pending: Promise<ApiResponse>) => (await pending).status;

/** Such as `409 locked`, or `422 name` for invalid input, so that one comparison checks the cause too. */
export async function outcome(pending: Promise<ApiResponse>) {
  const { status, body } = await pending;
  return status < 400 ? String(status) : `${status} ${body.errors?.map(({ field }: any) => field).join() ?? body.code}`;
}

export function fileForm(content: string | Buffer, fields: Record<string, unknown> = {}, name = 'upload') {
  const form = new FormData();
  form.set('file', new Blob([content as string]), name);
  for (const [field, value] of Object.entries(fields))
    form.set(field, typeof value === 'string' ? value : JSON.stringify(value));
  return form;
}
