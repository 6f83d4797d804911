import {
  applyDecorators,
  type CallHandler,
  type ExecutionContext,
  HttpCode,
  Injectable,
  type NestInterceptor,
  SetMetadata,
  type Type as Class,
} from '@nestjs/common';
import { ApiOperation, ApiResponse } from '@nestjs/swagger';
import { map, type Observable } from 'rxjs';
import { EXAMPLE_TOKEN } from '../secrets/tokens.js';
import { fieldsOf, isDto } from './dto.js';
import { Field, isRecord } from './fields.js';

const PRESENTER = Symbol('response');

const DTO = Symbol('response DTO');

const SECRETS = Symbol('secrets');

/** A secret in a response. It is not kept for replay, so a retry with an `Idempotency-Key` gets null in its place. */
export const ShownOnce = (description: string, example = EXAMPLE_TOKEN): PropertyDecorator =>
  Field(
    { type: String, 'x-secret': true },
    {
      nullable: true,
      example,
      description: `${description} It is shown only once, and is null in the response to a retry.`,
    },
    () => 'cannot be set',
  );

export function withoutSecrets(handler: object, response: unknown): unknown {
  const secrets = (Reflect.getMetadata(SECRETS, handler) ?? []) as string[];
  return isRecord(response) ? { ...response, ...Object.fromEntries(secrets.map((name) => [name, null])) } : response;
}

type Presenter = (source: unknown) => unknown;

/** Builds the function that copies exactly the declared fields, so that an entity's other columns cannot leak. */
function presenterFor(dto: Class<object>): Presenter {
  const fields = fieldsOf(dto).map(([name, { type }]) => ({ name, nested: isDto(type) ? presenterFor(type) : null }));
  const copy: Presenter = (source) => {
    if (source == null) return source;
    if (Array.isArray(source)) return source.map(copy);
    const response: Record<string, unknown> = {};
    for (const { name, nested } of fields) {
      const value = (source as Record<string, unknown>)[name];
      if (value !== undefined) response[name] = nested ? nested(value) : value;
    }
    return response;
  };
  return copy;
}

/** Says what a route does and responds with. The response is cut down to the DTO's fields. */
export function Responds(status: number, summary: string, dto?: Class<object>, description?: string): MethodDecorator {
  return applyDecorators(
    HttpCode(status),
    ApiOperation({ summary, description }),
    ApiResponse({ status, type: dto, description: status === 204 ? 'Done.' : `${summary}.` }),
    SetMetadata(DTO, dto),
    SetMetadata(PRESENTER, dto && presenterFor(dto)),
    SetMetadata(SECRETS, dto && fieldsOf(dto).flatMap(([name, field]) => ('x-secret' in field ? [name] : []))),
  );
}

export const responseDtoOf = (handler: object): Class<object> | undefined =>
  Reflect.getMetadata(DTO, handler) as Class<object> | undefined;

/** What a route's result looks like to the caller. */
export const present = (handler: object, result: unknown): unknown =>
  (Reflect.getMetadata(PRESENTER, handler) as Presenter | undefined)?.(result);

@Injectable()
export class ResponseInterceptor implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    // Bytes come from the cache, which has presented them already.
    return next
      .handle()
      .pipe(map((result) => (Buffer.isBuffer(result) ? result : present(context.getHandler(), result))));
  }
}
