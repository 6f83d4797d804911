import { type ReactElement, useMemo } from 'react';
import type { Schemas } from '../../api/types.js';
import { draftedRows, draftFor, type Kept, type RowDraft } from '../../drafts/draft.js';
import { categoriesIn } from '../../editors/part-keys.js';
import { today, TYPING } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { announce } from '../../parts/messages.js';
import { useLogframe, useMe } from '../../parts/scope.js';
import { Notice } from '../../parts/states.js';
import { useStore } from '../../parts/store.js';
import { useView } from '../../parts/view.js';
import { storedText } from './cell-text.js';
import { columnsOf, type Indicator, NIL, rowsOf } from './grid-model.js';
import { Grid } from './grid.js';
import { asBlock } from './paste.js';
import { SendBar } from './send-bar.js';

type Dimension = Schemas['DimensionDto'];

const NO_BREAKDOWN = 'none';

/** More would be too wide to type in. */
const MAX_PART_COLUMNS = 60;

const draftsIn = (kept: Kept): RowDraft[] => draftedRows(kept).map(([, row]) => row);

// As text, so that typing in a cell leaves them equal and the grid is not laid out again.
const sitesIn = (kept: Kept): string =>
  JSON.stringify(
    draftsIn(kept)
      .filter(({ site }) => site !== null)
      .map(({ indicatorId, site }) => [indicatorId, site]),
  );
const partsIn = (kept: Kept): string =>
  JSON.stringify([...new Set(draftsIn(kept).flatMap(({ cells }) => Object.keys(cells).filter(categoriesIn)))].sort());

const widthOf = (dimensions: Dimension[]): number =>
  dimensions.reduce((width, { categories }) => width * categories.length, 1);

/** Those in the address, or else those that this period's first breakdown is by. */
function chosenAmong(dimensions: Dimension[], indicators: Indicator[], by?: string): Dimension[] {
  const [part] = indicators.flatMap(({ rows }) => rows.flatMap(({ entry }) => entry?.breakdown ?? []));
  const chosen = dimensions.filter(({ id, name }) => (by ? by.includes(id) : part && name in part.categories));
  return widthOf(chosen) > MAX_PART_COLUMNS ? [] : chosen;
}

interface Props {
  period: Schemas['ReportingPeriodDto'];
  indicators: Indicator[];
  dimensions: Dimension[];
}

export function PeriodForm({ period, indicators, dimensions }: Props): ReactElement {
  const [{ logframeId }, me] = [useLogframe(), useMe()];
  const [{ by }, changeView] = useView();
  const draft = draftFor(me.id, logframeId, period);
  const [sites, parts] = [useStore(draft, sitesIn), useStore(draft, partsIn)];
  const lock = period.closed
    ? 'This period is closed'
    : period.start > today()
      ? 'This period has not begun'
      : undefined;
  const chosen = useMemo(() => chosenAmong(dimensions, indicators, by), [dimensions, indicators, by]);
  const rows = useMemo(
    () => rowsOf(indicators, JSON.parse(sites) as [string, string][], lock),
    [indicators, sites, lock],
  );
  const columns = useMemo(
    () => columnsOf(indicators, chosen, JSON.parse(parts) as string[]),
    [indicators, chosen, parts],
  );

  function toggle(dimension: Dimension): void {
    const next = chosen.includes(dimension) ? chosen.filter((one) => one !== dimension) : [...chosen, dimension];
    changeView({ by: next.map(({ id }) => id).join() || NO_BREAKDOWN }, { replace: true });
  }

  async function copy(): Promise<void> {
    const block = asBlock(
      { rows, columns },
      (row, key) => draft.value.rows[row.key]?.cells[key] ?? storedText(row, key, TYPING),
    );
    await navigator.clipboard.writeText(block);
    announce('Copied. Fill it in in your spreadsheet, and paste all of it back into any cell.');
  }

  return (
    <>
      {lock && <Notice tone="caution">{lock}, so nothing can be entered for it.</Notice>}
      <div className="filters">
        {dimensions.length > 0 && (
          <div className="chips" role="group" aria-label="Break down by">
            <span className="soft">Break down by</span>
            {dimensions.map((dimension) => (
              <button
                key={dimension.id}
                type="button"
                aria-pressed={chosen.includes(dimension)}
                disabled={!chosen.includes(dimension) && widthOf([...chosen, dimension]) > MAX_PART_COLUMNS}
                onClick={() => toggle(dimension)}
              >
                {dimension.name}
              </button>
            ))}
          </div>
        )}
        {'clipboard' in navigator && (
          <Button look="quiet" onPress={copy}>
            Copy the grid for Excel
          </Button>
        )}
      </div>
      <Grid rows={rows} columns={columns} draft={draft} isOpen={!lock} />
      <SendBar draft={draft} rows={rows} />
      <p className="footnote">
        Paste a block from Excel into any cell. If its first column has the indicators’ codes or names, its order does
        not matter. Enter and the arrows move, Escape undoes a cell, and Ctrl+Enter sends. Type “{NIL}” where there was
        nothing to count. Evidence can be attached once a figure is sent.
      </p>
    </>
  );
}
