import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { useRead } from '../api/queries.js';
import type { ItemOf, Page, PagedPath, Params } from '../api/types.js';
import { inFull } from '../locale/index.js';
import { Button } from './button.js';
import { Empty, Loaded } from './states.js';
import { type Columns, Table } from './table.js';
import { useView } from './view.js';

/** The page of a list that the address names, under `param`. */
export function usePage<P extends PagedPath>(
  path: P,
  params: Params<'get', P>,
  param = 'page',
): UseQueryResult<Page<ItemOf<P>>> {
  const [view] = useView();
  const page = Math.max(1, Math.trunc(Number(view[param])) || 1);
  return useRead(path, { ...params, page }, { keepShown: true }) as UseQueryResult<Page<ItemOf<P>>>;
}

export function Pager({ of, label, param = 'page' }: { of: Page<unknown>; label: string; param?: string }): ReactNode {
  const [, changeView] = useView();
  const { page, pageSize, total, items } = of;
  if (page === 1 && total <= pageSize) return null;
  const first = (page - 1) * pageSize;
  const turnTo = (wanted: number) => () => {
    changeView({ [param]: String(Math.max(1, Math.min(wanted, Math.ceil(total / pageSize)))) });
  };
  return (
    <nav className="pager" aria-label={`Pages of ${label}`}>
      <span className="soft">
        {items.length > 0
          ? `${inFull(first + 1)} to ${inFull(first + items.length)} of ${inFull(total)}`
          : 'Past the last page'}
      </span>
      <Button onPress={turnTo(page - 1)} disabled={page === 1}>
        Previous
      </Button>
      <Button onPress={turnTo(page + 1)} disabled={first + pageSize >= total}>
        Next
      </Button>
    </nav>
  );
}

interface Props<P extends PagedPath> {
  label: string;
  path: P;
  params: Params<'get', P>;
  columns: Columns<ItemOf<P>>;
  empty: string;
  /** Where a screen has several lists, each keeps its page under a name of its own. */
  param?: string;
}

export function PagedTable<P extends PagedPath>({
  label,
  path,
  params,
  columns,
  empty,
  param,
}: Props<P>): ReactElement {
  return (
    <Loaded from={[usePage(path, params, param)]}>
      {(page) => (
        <>
          {page.total === 0 ? <Empty title={empty} /> : <Table label={label} columns={columns} rows={page.items} />}
          <Pager of={page} label={label} param={param} />
        </>
      )}
    </Loaded>
  );
}
