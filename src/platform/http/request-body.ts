import multipart from '@fastify/multipart';
import {
  applyDecorators,
  type CallHandler,
  createParamDecorator,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  SetMetadata,
} from '@nestjs/common';
import { ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import { Reflector } from '@nestjs/core';
import { ApiConsumes } from '@nestjs/swagger';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Observable } from 'rxjs';
import { errorCode } from '../operator-error.js';
import { invalid, Problem } from './problem.js';

export const MEGABYTE = 1024 * 1024;

const UPLOAD_LIMIT = Symbol('upload limit');

export interface Upload {
  name: string;
  content: Buffer;
}

declare module 'fastify' {
  interface FastifyRequest {
    upload?: Upload;
  }
}

const unreadable = (detail: string): Problem => new Problem('unreadable_request', detail);

function parseBody(request: FastifyRequest, bytes: Buffer): unknown {
  if (bytes.length === 0) return undefined;
  const type = request.headers['content-type'] ?? '';
  if (type.startsWith('application/x-www-form-urlencoded') && !request.url.startsWith('/api/')) {
    return Object.fromEntries(new URLSearchParams(bytes.toString()));
  }
  if (!/^application\/([\w.-]+\+)?json/i.test(type))
    return unreadable('Send the body as JSON, with Content-Type: application/json.');
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    return unreadable(
      error instanceof SyntaxError ? `The body is not JSON: ${error.message}` : 'The body is not UTF-8.',
    );
  }
}

/** A body that cannot be parsed is held as a `Problem` until the guards have had their say. */
export async function registerBodyParsers(fastify: FastifyInstance): Promise<void> {
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser<Buffer>('*', { parseAs: 'buffer', bodyLimit: MEGABYTE }, (request, bytes, done) => {
    done(null, parseBody(request, bytes));
  });
  await fastify.register(multipart);
}

/** Lets a route take a multipart form with one `file`. The form's other fields become the body. */
export const TakesUpload = (maxMegabytes: number): MethodDecorator =>
  applyDecorators(SetMetadata(UPLOAD_LIMIT, maxMegabytes), ApiConsumes('multipart/form-data'));

export const Uploaded = createParamDecorator((_: unknown, context): Upload => {
  const { upload } = context.switchToHttp().getRequest<FastifyRequest>();
  if (!upload) throw invalid('file', 'is required, as a file in a multipart form');
  return upload;
});

async function readForm(request: FastifyRequest, maxMegabytes: number): Promise<void> {
  const fields: [string, unknown][] = [];
  const limits = { fileSize: maxMegabytes * MEGABYTE, files: 1, fields: 20, fieldSize: 256 * 1024 };
  try {
    for await (const part of request.parts({ limits })) {
      if (part.type === 'field') {
        if (part.valueTruncated) throw invalid(part.fieldname, 'is too long');
        // Swagger UI sends every field that was left blank.
        if (part.value !== '') fields.push([part.fieldname, part.value]);
        continue;
      }
      const content = await part.toBuffer();
      const name = (part.filename || 'file').toWellFormed().replace(/\p{Cc}/gu, '');
      if (part.fieldname === 'file') request.upload = { name, content };
      // A browser sends a JSON part as a file.
      else fields.push([part.fieldname, content.toString('utf8', 0, limits.fieldSize)]);
    }
  } catch (error) {
    if (error instanceof Problem) throw error;
    const code = errorCode(error);
    if (code === 'FST_REQ_FILE_TOO_LARGE')
      throw new Problem('too_large', `The file is larger than ${maxMegabytes} MB.`);
    throw unreadable('The form cannot be read. Send one file and a few fields, as multipart/form-data.');
  }
  request.body = Object.fromEntries(fields);
}

/** A write must not go ahead while ignoring something like `?dryRun=true`. Routes that take a query check their own. */
function refuseStrayParameters(context: ExecutionContext, { method, query, url }: FastifyRequest): void {
  // Confirming what needs no confirmation does no harm.
  const stray = Object.keys(query as object).find((name) => name !== 'confirm');
  if (stray === undefined || ['GET', 'HEAD'].includes(method) || !url.startsWith('/api/')) return;
  const parameters = (Reflect.getMetadata(ROUTE_ARGS_METADATA, context.getClass(), context.getHandler().name) ??
    {}) as object;
  if (Object.keys(parameters).some((key) => key.startsWith(`${RouteParamtypes.QUERY}:`))) return;
  throw invalid(stray.slice(0, 200) || 'query', 'is not a query parameter of this route; fields go in the body');
}

/** Reads the body once access is granted and before a transaction opens, so a slow upload holds no connection. */
@Injectable()
export class BodyInterceptor implements NestInterceptor {
  constructor(private readonly reflector: Reflector) {}

  async intercept(context: ExecutionContext, next: CallHandler<unknown>): Promise<Observable<unknown>> {
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    if (request.body instanceof Problem) throw request.body;
    refuseStrayParameters(context, request);
    if (request.isMultipart()) {
      const maxMegabytes = this.reflector.get<number | undefined>(UPLOAD_LIMIT, context.getHandler());
      if (maxMegabytes === undefined) throw unreadable('This route takes JSON, not a form.');
      await readForm(request, maxMegabytes);
    }
    return next.handle();
  }
}
