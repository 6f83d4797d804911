import type { components, paths } from '../../client/schema.js';

export type Schemas = components['schemas'];

export type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';

type Short<Full> = Full extends `/api/v1${infer Rest}` ? Rest : never;

/** The routes that take a method, without their `/api/v1`. */
export type Path<M extends Method> = {
  [Full in keyof paths]: paths[Full][M] extends { responses: unknown } ? Short<Full> : never;
}[keyof paths];

type Operation<M extends Method, P extends string> = paths[`/api/v1${P}` & keyof paths][M];

type Given<Part> = [NonNullable<Part>] extends [never] ? object : NonNullable<Part>;

/** The ids in the path and the query, as one object. */
export type Params<M extends Method, P extends string> =
  Operation<M, P> extends { parameters: { path?: infer Ids; query?: infer Query } } ? Given<Ids> & Given<Query> : never;

export type Body<M extends Method, P extends string> =
  Operation<M, P> extends { requestBody: { content: infer Content } } ? Content[keyof Content] : undefined;

type Success<Responses> = Responses[keyof Responses & (200 | 201 | 202)];

export type Reply<M extends Method, P extends string> =
  Operation<M, P> extends { responses: infer Responses }
    ? Success<Responses> extends { content: { 'application/json': infer Json } }
      ? Json
      : undefined
    : never;

export interface Page<Item> {
  items: Item[];
  total: number;
  page: number;
  pageSize: number;
}

export type PagedPath = { [P in Path<'get'>]: Reply<'get', P> extends Page<unknown> ? P : never }[Path<'get'>];

export type ItemOf<P extends PagedPath> = Reply<'get', P> extends Page<infer Item> ? Item : never;

export type Permission = Schemas['PermissionsDto']['permissions'][number];
