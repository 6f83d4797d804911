import { useNavigate } from '@tanstack/react-router';
import { type ReactElement, useCallback, useLayoutEffect, useMemo, useRef } from 'react';
import { useRead } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { daysOf, periodName } from '../../locale/index.js';
import { useLogframe } from '../../parts/scope.js';
import { Loaded } from '../../parts/states.js';
import { Scroller, stripsOf } from '../../parts/table.js';
import { inTree } from '../../parts/tree.js';
import { useView, type View } from '../../parts/view.js';
import type { PeriodColumn, Standing } from './columns.js';
import { IndicatorRows, ResultRow } from './rows.js';

interface Props {
  progress: Schemas['LogframeProgressDto'];
  indicators: Standing[];
  columns: PeriodColumn[];
}

function toggled(list = '', id: string): string {
  const ids = new Set(list.split(',').filter(Boolean));
  if (!ids.delete(id)) ids.add(id);
  return [...ids].join();
}

/** Scrolls sideways to the present, where the name and the status stay in sight beside it. */
function showLatest(table: HTMLTableElement): void {
  const [scroller, status] = [table.parentElement, table.querySelector('thead .status')];
  if (!scroller || !status || getComputedStyle(status).position !== 'sticky') return;
  const periods = [...table.querySelectorAll<HTMLElement>('thead .period')];
  const present =
    periods.find(({ classList }) => classList.contains('now')) ??
    periods.findLast(({ classList }) => classList.contains('past'));
  const width = present?.offsetWidth ?? 1;
  const hidden = (present?.offsetLeft ?? 0) + width - scroller.clientWidth;
  scroller.scrollLeft = Math.ceil(Math.max(0, hidden) / width) * width;
}

export function TrackingTable({
  progress: { results, asOf, indicators: all },
  indicators,
  columns,
}: Props): ReactElement {
  const { logframeId } = useLogframe();
  const [view] = useView();
  const navigate = useNavigate();
  const table = useRef<HTMLTableElement>(null);
  const latest = columns.find(({ end }) => end > asOf)?.key;
  useLayoutEffect(() => {
    if (table.current) showLatest(table.current);
  }, [latest, columns.length]);
  const breakdowns = useRead('/logframes/{logframeId}/breakdowns', { logframeId });
  const splits = useMemo(
    () => new Map(breakdowns.data?.indicators.map((one) => [one.indicatorId, one])),
    [breakdowns.data],
  );
  const toggle = useCallback(
    (id: string) => {
      const search = (now: View): View => ({ ...now, open: toggled(now.open, id) });
      void navigate({ to: '.', search, replace: true, resetScroll: false });
    },
    [navigate],
  );
  const under = Map.groupBy(indicators, ({ resultId }) => resultId);
  const tree = inTree(results, indicators.length === all.length ? undefined : ({ id }) => under.has(id));
  return (
    <>
      {breakdowns.isError && <Loaded from={[breakdowns]}>{() => null}</Loaded>}
      <Scroller label="Tracking" className="tall">
        <table
          ref={table}
          className={`${stripsOf(indicators.length)} tracking`}
          aria-label="Tracking"
          style={{ '--columns': columns.length } as object}
        >
          <thead>
            <tr>
              <th scope="col">Indicator</th>
              <th scope="col" className="status">
                Status
              </th>
              <th scope="col" className="total">
                To date
              </th>
              {columns.map((column) => (
                <th
                  key={column.key}
                  scope="col"
                  className={`period ${column.end < asOf ? 'past' : column.start <= asOf ? 'now' : ''}`}
                >
                  {periodName(column)}
                  {periodName(column) !== daysOf(column) && <small>{daysOf(column)}</small>}
                </th>
              ))}
              <th scope="col" className="total">
                Overall
              </th>
            </tr>
          </thead>
          {tree.map(({ result, depth }) => (
            <tbody key={result.id}>
              <ResultRow result={result} depth={depth} />
              {under.get(result.id)?.map((indicator) => (
                <IndicatorRows
                  key={indicator.id}
                  {...{ logframeId, indicator, columns, asOf, toggle }}
                  chosenDay={view.asOf}
                  splits={splits.get(indicator.id)}
                  isOpen={view.open?.includes(indicator.id) ?? false}
                />
              ))}
            </tbody>
          ))}
        </table>
      </Scroller>
    </>
  );
}
