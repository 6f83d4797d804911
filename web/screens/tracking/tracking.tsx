import { Link } from '@tanstack/react-router';
import { type ReactElement, useMemo } from 'react';
import { foldName } from '../../../src/domain/text.js';
import { STATUS_WORDS } from '../../../src/formats/status-words.js';
import { useRead } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { coded, inFull } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { AsOf, Filter, Search, useAsOf } from '../../parts/filters.js';
import { useLogframe } from '../../parts/scope.js';
import { Screen } from '../../parts/screen.js';
import { Empty, Loaded } from '../../parts/states.js';
import { useView } from '../../parts/view.js';
import { columnsOf, lengthOf, lengthsAmong, MAX_COLUMNS, type Standing, windowStart } from './columns.js';
import { TrackingTable } from './tracking-table.js';
import './tracking.css';

const STATUS_FILTERS = { '': 'All', ...STATUS_WORDS, flagged: 'Flagged' };

const hasStatus = ({ status, flags }: Standing, wanted = ''): boolean =>
  wanted === '' || status === wanted || (wanted === 'flagged' && flags.length > 0);

function StatusFilter({ indicators }: { indicators: Standing[] }): ReactElement {
  const [{ status: chosen = '' }, changeView] = useView();
  return (
    <div className="chips" role="group" aria-label="Status">
      {Object.entries(STATUS_FILTERS).map(([status, words]) => {
        const { length } = indicators.filter((indicator) => hasStatus(indicator, status));
        return (
          (length > 0 || status === chosen) && (
            <button key={status} type="button" aria-pressed={status === chosen} onClick={() => changeView({ status })}>
              {words} <span className="soft">{inFull(length)}</span>
            </button>
          )
        );
      })}
    </div>
  );
}

function Tracked({ progress }: { progress: Schemas['LogframeProgressDto'] }): ReactElement {
  const [{ status, q = '', length, first }, changeView] = useView();
  const indicators = useMemo(
    () => progress.indicators.filter((one) => hasStatus(one, status) && foldName(coded(one)).includes(foldName(q))),
    [progress, status, q],
  );
  const every = useMemo(() => columnsOf(progress.indicators), [progress]);
  const { columns, start, count } = useMemo(() => {
    const all = length ? every.filter((column) => lengthOf(column) === length) : every;
    const from = windowStart(all, progress.asOf, Number(first));
    return { columns: all.slice(from, from + MAX_COLUMNS), start: from, count: all.length };
  }, [every, length, first, progress.asOf]);
  const lengths = lengthsAmong(every);
  const moveBy = (steps: number) => () => {
    changeView({ first: String(Math.max(0, start + steps)) });
  };
  return (
    <>
      <div className="filters">
        <StatusFilter indicators={progress.indicators} />
        {(lengths.length > 1 || length) && <Filter name="length" label="Periods" options={[['', 'All'], ...lengths]} />}
        {count > MAX_COLUMNS && (
          <div className="actions">
            <Button onPress={moveBy(-MAX_COLUMNS)} disabled={start === 0}>
              Earlier periods
            </Button>
            <Button onPress={moveBy(MAX_COLUMNS)} disabled={start + MAX_COLUMNS >= count}>
              Later periods
            </Button>
          </div>
        )}
      </div>
      {indicators.length === 0 ? (
        <Empty title="No indicator fits these filters." />
      ) : (
        <TrackingTable progress={progress} indicators={indicators} columns={columns} />
      )}
      <p className="footnote">
        Each cell has the actual, and under it the target and how much of that is achieved. Only approved figures count.
        “To date” runs to the end of the last period that has ended. A dash means that nothing is recorded; it is not a
        zero.
      </p>
    </>
  );
}

export function Tracking(): ReactElement {
  const { logframeId, may } = useLogframe();
  const progress = useRead('/logframes/{logframeId}/progress', { logframeId, asOf: useAsOf() }, { keepShown: true });
  return (
    <Screen
      title="Tracking"
      actions={
        <>
          <Search label="Find an indicator" />
          <AsOf />
        </>
      }
    >
      <div aria-busy={progress.isPlaceholderData}>
        <Loaded from={[progress]}>
          {(data) =>
            data.indicators.length > 0 ? (
              <Tracked progress={data} />
            ) : (
              <Empty title="This logframe has no indicators yet.">
                {may('design') && (
                  <Link to="/logframes/$logframeId/design" params={{ logframeId }} className="button primary">
                    Design the logframe
                  </Link>
                )}
              </Empty>
            )
          }
        </Loaded>
      </div>
    </Screen>
  );
}
