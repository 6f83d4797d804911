import type { ReactElement, ReactNode } from 'react';
import { comparedApart, NIL_WORDS } from '../../../src/formats/figure-notes.js';
import type { Schemas } from '../../api/types.js';
import { inFigures, NONE, wholePercent } from '../../locale/index.js';
import { StatusBadge } from '../../parts/figures.js';
import { keyOf, type PeriodColumn, type Standing } from './columns.js';

type Measure = Standing['measure'];
type Pair = Schemas['ActualDto'] & { fromBaseline?: number | null };
type Period = Schemas['PeriodActualDto'] &
  Partial<Pick<Schemas['PeriodProgressDto'], 'targetText' | 'actualText' | 'originalTarget' | 'nil'>>;

function against({ target, percent }: Pair, measure: Measure): string {
  if (target === null) return 'no target';
  return `of ${inFigures(target, measure)}${percent === null ? '' : ` · ${wholePercent(percent)}`}`;
}

function PeriodCell({ period, measure }: { period?: Period; measure: Measure }): ReactElement {
  if (!period) return <td className="none" />;
  const { actual, target, actualText, targetText, originalTarget = target } = period;
  if (period.nil)
    return (
      <td className="words">
        <span>{NIL_WORDS}</span>
        <small>{against(period, measure)}</small>
      </td>
    );
  const isWorded = (actual === null && actualText) || (target === null && targetText);
  if (isWorded || measure === 'qualitative')
    return (
      <td className="words" title={[actualText, targetText && `Target: ${targetText}`].filter(Boolean).join('\n')}>
        <span>{actual === null ? (actualText ?? NONE) : inFigures(actual, measure)}</span>
        <small>{target === null && targetText ? `target: ${targetText}` : against(period, measure)}</small>
      </td>
    );
  return (
    <td>
      {inFigures(actual, measure)}
      <small>{against(period, measure) + (originalTarget === target ? '' : ', revised')}</small>
    </td>
  );
}

/** A percentage is always shown beside the two figures that it was worked out from. */
function TotalCell({ pair, measure }: { pair: Pair; measure: Measure }): ReactElement {
  if (measure === 'qualitative') return <td className="total" />;
  const compared = comparedApart(pair);
  // Where there is a way from the baseline, that is what the status rests on, and a second percentage would mislead.
  const shown = { ...pair, ...compared, ...(pair.fromBaseline != null && { percent: null }) };
  return (
    <td className="total">
      {inFigures(shown.actual, measure)}
      {(shown.actual ?? shown.target) !== null && <small>{against(shown, measure)}</small>}
      {pair.fromBaseline != null && <small>{wholePercent(pair.fromBaseline)} of the way from the baseline</small>}
      {compared && <small>like for like; {inFigures(pair.actual, measure)} in all</small>}
    </td>
  );
}

interface Props {
  of: Pick<Standing, 'status'> & { toDate: Pair; overall: Pair; periods: Period[] };
  measure: Measure;
  columns: readonly PeriodColumn[];
  children?: ReactNode;
}

/** All of a row but its name, for an indicator or for one category or site of it. */
export function FigureCells({
  of: { status, toDate, overall, periods },
  measure,
  columns,
  children,
}: Props): ReactElement {
  const byKey = new Map(periods.map((period) => [keyOf(period), period]));
  return (
    <>
      <td className="status">
        <StatusBadge status={status} />
        {children}
      </td>
      <TotalCell pair={toDate} measure={measure} />
      {columns.map(({ key }) => (
        <PeriodCell key={key} period={byKey.get(key)} measure={measure} />
      ))}
      <TotalCell pair={overall} measure={measure} />
    </>
  );
}
