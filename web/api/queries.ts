import { keepPreviousData, QueryClient, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { request, type RequestOptions } from './requests.js';
import { onSessionEnd } from './session.js';
import type { Body, ItemOf, Method, Page, PagedPath, Params, Path, Reply } from './types.js';

const MAX_PAGE_SIZE = 100;

export const answers: QueryClient = new QueryClient({
  defaultOptions: {
    // By default a query waits in silence for a connection, where it should say that there is none.
    queries: { staleTime: 2000, retry: false, networkMode: 'always', refetchOnReconnect: true },
  },
});

interface ReadOptions<Data> {
  enabled?: boolean;
  /** Shows the last answer while that to other parameters is on its way. */
  keepShown?: boolean;
  /** How soon to ask again, in milliseconds, or false. */
  poll?: (data: Data | undefined) => number | false;
  /** The answer never changes. */
  fixed?: boolean;
  anonymous?: boolean;
}

export function useRead<P extends Path<'get'>>(
  path: P,
  params: Params<'get', P>,
  { enabled, keepShown, poll, fixed, anonymous }: ReadOptions<Reply<'get', P>> = {},
): UseQueryResult<Reply<'get', P>> {
  return useQuery<Reply<'get', P>>({
    queryKey: [path, params],
    queryFn: () => request('get', path, params, undefined, { anonymous }),
    enabled,
    placeholderData: keepShown ? keepPreviousData : undefined,
    refetchInterval: ({ state }) => poll?.(state.data) ?? false,
    ...(fixed && { staleTime: 'static' as const }),
  });
}

export async function readAll<P extends PagedPath>(path: P, params: Params<'get', P>): Promise<ItemOf<P>[]> {
  const pageAt = async (page: number): Promise<Page<ItemOf<P>>> =>
    (await request('get', path, { ...params, page, pageSize: MAX_PAGE_SIZE })) as unknown as Page<ItemOf<P>>;
  const first = await pageAt(1);
  const length = Math.max(0, Math.ceil(first.total / MAX_PAGE_SIZE) - 1);
  const rest = await Promise.all(Array.from({ length }, (_, index) => pageAt(index + 2)));
  return [first, ...rest].flatMap(({ items }) => items);
}

/** Every page of a list. */
export const useAll = <P extends PagedPath>(path: P, params: Params<'get', P>): UseQueryResult<ItemOf<P>[]> =>
  useQuery({ queryKey: [path, params, 'all'], queryFn: () => readAll(path, params) });

/** What surrounds every screen, and changes only through a write to one of these routes. */
const FRAME = /^\/(me|me\/notifications|organisations(\/\{\w+\}(\/permissions)?)?|projects\/\{\w+\}(\/permissions)?)$/;

/** Reads again what is on show, or only one route of it. */
export const refreshAnswers = (path?: Path<'get'>): Promise<void> =>
  answers.invalidateQueries(path && { queryKey: [path] });

// The frame watches this answer, and leads to the login once it fails.
onSessionEnd(() => void refreshAnswers('/me'));

/** A write, which ends once the screen shows its effect. */
export async function write<M extends Exclude<Method, 'get'>, P extends Path<M>>(
  method: M,
  path: P,
  params: Params<M, P>,
  body?: Body<M, P>,
  options?: RequestOptions,
): Promise<Reply<M, P>> {
  const reply = await request(method, path, params, body, options);
  const isInLogframe = path.startsWith('/logframes/');
  await answers.invalidateQueries({ predicate: ({ queryKey }) => !isInLogframe || !FRAME.test(String(queryKey[0])) });
  return reply;
}
