import { write } from './queries.js';
import { request } from './requests.js';
import type { Body, Params, Path, Reply } from './types.js';

export interface Guard {
  version?: number;
  /** Goes ahead although other data is lost. */
  confirm?: true;
}

export interface Removable {
  remove: (guard: Guard) => Promise<unknown>;
}

/** One stored thing, as the dialogs that edit and delete need it. */
export interface Item<Row, Changes> extends Removable {
  read: () => Promise<Row>;
  change: (changes: Changes, guard: Guard) => Promise<unknown>;
}

export function item<P extends Path<'get'> & Path<'patch'>>(
  path: P,
  ids: Params<'get', P>,
): Item<Reply<'get', P>, Body<'patch', P>> {
  // The three methods of one route take the same ids, which the compiler cannot see for every P at once.
  const guarded = (confirm?: true): never => ({ ...ids, confirm }) as never;
  return {
    read: () => request('get', path, ids),
    change: (changes, { version, confirm }) => write('patch', path, guarded(confirm), changes, { version }),
    remove: ({ version, confirm }) => write('delete', path as Path<'delete'>, guarded(confirm), undefined, { version }),
  };
}
