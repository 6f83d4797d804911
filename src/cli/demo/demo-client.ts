import { randomUUID } from 'node:crypto';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { IN_PROCESS } from '../../platform/http/in-process.js';
import { OperatorError } from '../../platform/operator-error.js';

interface Created {
  id: string;
}

/** Calls the API from inside the process, so that the demo obeys every rule that a user would meet. */
export class DemoClient {
  constructor(
    private readonly app: NestFastifyApplication,
    private readonly accessToken: string,
  ) {}

  async call<Body = Created>(
    method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE',
    path: string,
    payload?: object,
  ): Promise<Body> {
    const headers = { authorization: `Bearer ${this.accessToken}`, 'idempotency-key': randomUUID() };
    const { statusCode, body } = await this.app.inject({
      method,
      url: `/api/v1${path}`,
      payload,
      headers,
      remoteAddress: IN_PROCESS,
    });
    if (statusCode >= 400) throw new OperatorError(`The demo could not be loaded: ${method} ${path} answered ${body}`);
    return JSON.parse(body || '{}') as Body;
  }

  async create(path: string, payload: object): Promise<string> {
    return (await this.call('POST', path, payload)).id;
  }

  withToken(token: string): DemoClient {
    return new DemoClient(this.app, token);
  }
}
