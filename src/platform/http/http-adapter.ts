import { randomUUID } from 'node:crypto';
import type { Socket } from 'node:net';
import compress from '@fastify/compress';
import cors from '@fastify/cors';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Settings } from '../config/settings.js';
import { sendProblem } from './problem.filter.js';
import { noSuchAddress, Problem } from './problem.js';
import { registerBodyParsers } from './request-body.js';
import { SECURITY_HEADERS } from './security-headers.js';

const standardHeaders = (requestId: string): Record<string, string> => ({
  ...SECURITY_HEADERS,
  'x-request-id': requestId,
});

/** Answers what is not even HTTP, straight on the socket. */
function refuseMalformed(error: Error, socket: Socket): void {
  if (!socket.writable) return void socket.destroy();
  const requestId = randomUUID();
  const body = JSON.stringify(new Problem('unreadable_request', error.message).toBody(requestId));
  const headers = Object.entries({
    ...standardHeaders(requestId),
    'content-type': 'application/problem+json',
    'content-length': Buffer.byteLength(body),
    connection: 'close',
  });
  const head = ['HTTP/1.1 400 Bad Request', ...headers.map(([name, value]) => `${name}: ${value}`)];
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy());
}

export async function createHttpAdapter({ TRUST_PROXY, CORS_ORIGINS }: Settings): Promise<FastifyAdapter> {
  const adapter = new FastifyAdapter({
    // Never taken from the request, where it could forge or flood log lines.
    genReqId: () => randomUUID(),
    trustProxy: Array.isArray(TRUST_PROXY) ? TRUST_PROXY : (_address: string, hop: number) => hop < TRUST_PROXY,
    requestTimeout: 600_000,
    multipart: false,
    clientErrorHandler: refuseMalformed,
    frameworkErrors: (error: Error & { code?: string }, request: FastifyRequest, reply: FastifyReply) => {
      const problem =
        error.code === 'FST_ERR_BAD_URL'
          ? new Problem('unreadable_request', 'The address is malformed.')
          : noSuchAddress();
      sendProblem(problem, request, reply.headers(standardHeaders(request.id)));
    },
  });
  const fastify = adapter.getInstance<FastifyInstance>();
  fastify.addHook('onRequest', (request, reply, done) => {
    void reply.headers(standardHeaders(request.id));
    done();
  });
  await registerBodyParsers(fastify);
  if (CORS_ORIGINS.length > 0) {
    await fastify.register(cors, {
      origin: CORS_ORIGINS,
      methods: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'],
      exposedHeaders: '*',
      strictPreflight: false,
      maxAge: 3600,
    });
  }
  // Request bodies are not unpacked: a small one could grow past the size limits.
  await fastify.register(compress, { threshold: 16 * 1024, globalDecompression: false });
  return adapter;
}
