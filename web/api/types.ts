import type { components, paths } from '../../client/schema.js';

export type Schemas = components['schemas'];

export type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';

type Short<Full> = Full extends `/api/v1${infer Rest}` ? Rest : never;

/** By their paths without `/api/v1`. */
type Routes = { [Full in keyof paths as Short<Full>]: paths[Full] };

/** The routes that take a method. */
export type Path<M extends Method> = {
  [P in keyof Routes]: Routes[P][M] extends { responses: unknown } ? P : never;
}[keyof Routes];

/** Inferred, since `Routes[P][M]` would have the compiler intersect every route with every other. */
type Operation<M extends Method, P extends string> = Routes extends Record<P, Record<M, infer Found>> ? Found : never;

type Given<Part> = [NonNullable<Part>] extends [never] ? object : NonNullable<Part>;

/** The ids in the path and the query, as one object. */
export type Params<M extends Method, P extends string> =
  Operation<M, P> extends { parameters: { path?: infer Ids; query?: infer Query } } ? Given<Ids> & Given<Query> : never;

export type Body<M extends Method, P extends string> =
  Operation<M, P> extends { requestBody: { content: infer Content } } ? Content[keyof Content] : undefined;

type JsonOf<Response> = Response extends { content: { 'application/json': infer Json } } ? Json : unknown;

export type Reply<M extends Method, P extends string> =
  Operation<M, P> extends { responses: { 200: infer Done } | { 201: infer Done } | { 202: infer Done } }
    ? JsonOf<Done>
    : unknown;

export interface Page<Item> {
  items: Item[];
  total: number;
  page: number;
  pageSize: number;
}

/** What each list holds. */
type Lists = {
  [P in Path<'get'> as Reply<'get', P> extends Page<unknown> ? P : never]: Reply<'get', P> extends Page<infer Item>
    ? Item
    : never;
};

export type PagedPath = keyof Lists;

export type ItemOf<P extends string> = P extends PagedPath ? Lists[P] : never;

export type Permission = Schemas['PermissionsDto']['permissions'][number];
