import { Link } from '@tanstack/react-router';
import { memo, type ReactElement } from 'react';
import { unitWithPer } from '../../../src/formats/figure-notes.js';
import type { Draft } from '../../drafts/draft.js';
import { partKey } from '../../editors/part-keys.js';
import { coded, inFigures, NONE, TYPING } from '../../locale/index.js';
import { asReported } from '../../parts/figures.js';
import { useStore } from '../../parts/store.js';
import { holdsNumber, readCell, storedText } from './cell-text.js';
import { type Column, type Indicator, type Row, takes } from './grid-model.js';
import { RowState } from './row-state.js';
import { typeInto } from './typing.js';

/** Typing a total where an increase is meant is the likeliest way to a wrong figure, so each row says which it wants. */
const WANTED: Record<Indicator['accumulation'], string> = {
  sum: 'this period only',
  running: 'what was added in this period, not the total',
  latest: 'the level now, or the total so far',
  max: 'the count in this period',
};

const DIGITS_THAT_FIT = 7;

const SO_FAR: Partial<Record<Indicator['accumulation'], string>> = { running: 'total so far', max: 'highest so far' };

function wantedFor(indicator: Indicator): string {
  const { measure, accumulation, holdsShorterPeriods, period } = indicator;
  if (measure === 'qualitative') return 'in words';
  const covers = `in place of its shorter periods${period.actual === null ? '' : `, now ${inFigures(period.actual, measure)}`}`;
  return [measure === 'percentage' ? '%' : unitWithPer(indicator), WANTED[accumulation], holdsShorterPeriods && covers]
    .filter(Boolean)
    .join(' · ');
}

/** The target and the last figure are the whole indicator's, so only its first row has them. */
function Context({ row: { indicator, isFirst, site, hasSiblings } }: { row: Row }): ReactElement {
  const { measure, accumulation, period, previousPeriod } = indicator;
  const scope = (site !== null || hasSiblings) && 'all sites';
  const cell = (figure: number | null | undefined, text: string | null | undefined, note?: string): ReactElement => (
    <td className="context">
      {isFirst && (figure == null ? <span title={text ?? undefined}>{text ?? NONE}</span> : inFigures(figure, measure))}
      {isFirst && figure != null && <small>{[scope, note].filter(Boolean).join(', ')}</small>}
    </td>
  );
  return (
    <>
      {cell(previousPeriod?.actual, previousPeriod?.actualText, SO_FAR[accumulation])}
      {cell(period.target, period.targetText, accumulation === 'running' ? SO_FAR.running : undefined)}
    </>
  );
}

/** What is stored that the cell cannot hold: words in place of a number, or a part that was given as a fraction. */
function placeholderOf({ entry, indicator }: Row, key: string): string | undefined {
  const part = entry?.breakdown?.find(({ categories }) => partKey(categories) === key);
  return part ? asReported(part, indicator.measure) : key === 'value' ? (entry?.text ?? undefined) : undefined;
}

interface Props {
  logframeId: string;
  row: Row;
  index: number;
  columns: readonly Column[];
  draft: Draft;
  isOpen: boolean;
}

/** It follows only its own part of the draft, so a key press draws one row however long the grid is. */
export const GridRow = memo(function GridRow({ logframeId, row, index, columns, draft, isOpen }: Props): ReactElement {
  const own = useStore(draft, ({ rows }) => rows[row.key]);
  const refused = useStore(draft, ({ faults }) => faults[row.key]);
  const isUnanswered = useStore(draft, ({ waiting }) => own !== undefined && waiting !== undefined);
  const { indicator, site, label, lock } = row;

  function cell(column: Column, place: number): ReactElement | null {
    const { key, heading } = column;
    const isWorded = indicator.measure === 'qualitative';
    // Words take the room of the columns that they have no use for.
    if (!takes(row, column)) return isWorded ? null : <td key={key} className="none" />;
    const [typed, id] = [own?.cells[key], `cell-${index}-${place}`];
    const text = typed ?? storedText(row, key, TYPING);
    const isNumber = holdsNumber(row, key, text);
    const reading = typed !== undefined && isNumber ? readCell(row, key, typed, TYPING) : { value: null };
    const fault = refused?.[key] ?? ('fault' in reading ? reading.fault : undefined);
    const note = fault ?? ('doubt' in reading ? reading.doubt : undefined);
    return (
      <td
        key={key}
        className={`cell ${key === 'comment' ? 'comment' : isWorded ? 'worded' : ''} ${typed === undefined ? '' : 'typed'}`}
      >
        <input
          value={text}
          aria-label={`${heading} for ${label}`}
          aria-invalid={Boolean(fault)}
          aria-describedby={note && id}
          className={isNumber ? `figure ${text.length > DIGITS_THAT_FIT ? 'lengthy' : ''}` : undefined}
          inputMode={isNumber ? 'decimal' : undefined}
          placeholder={placeholderOf(row, key)}
          title={text}
          autoComplete="off"
          readOnly={Boolean(lock)}
          data-row={index}
          data-column={place}
          onChange={({ target }) => typeInto(draft, [{ row, key, text: target.value }])}
        />
        {note && (
          <small id={id} className={`${fault ? 'fault' : 'doubt'} ${refused?.[key] ? '' : 'early'}`}>
            {note}
          </small>
        )}
      </td>
    );
  }

  return (
    <tr>
      <th scope="row" className={row.isFirst ? undefined : 'further'}>
        {row.isFirst && (
          <Link
            to="/logframes/$logframeId/indicators/$indicatorId"
            params={{ logframeId, indicatorId: indicator.id }}
            tabIndex={-1}
          >
            {coded(indicator)}
          </Link>
        )}
        {row.isFirst && <small>{wantedFor(indicator)}</small>}
        {(site !== null || row.hasSiblings) && <span className="site">{site ?? 'No site: the whole'}</span>}
      </th>
      <Context row={row} />
      {columns.map(cell)}
      <td className="state">
        <RowState {...{ row, own, draft, isOpen, isUnanswered }} />
      </td>
    </tr>
  );
});
