import type { ReactElement } from 'react';
import { Meter } from '../../../../charts/meter.js';
import { sum } from '../../../../domain/exact.js';
import type { Measure } from '../../../../domain/indicator-kind.js';
import { comparedApart, OVERLAP_WORDS } from '../../../../formats/figure-notes.js';
import type { IndicatorBreakdown } from '../../exports/logframe-snapshot.js';
import { ComparisonTable } from './comparison-table.js';
import { inFigures } from './formatting.js';

interface Props {
  breakdown: IndicatorBreakdown;
  measure: Measure;
}

/** A bar is a share of a whole, so figures that make no whole have none. */
function Actuals({
  breakdown: { dimension, categories, areShares, overlapping },
  measure,
}: Props): ReactElement | null {
  const shown = categories.filter(
    ({ unspecified, overall: { actual } }) => actual !== null && (!unspecified || actual !== 0),
  );
  if (shown.every(({ unspecified }) => unspecified)) return null;
  const total = sum(shown.map(({ overall }) => Math.abs(overall.actual ?? 0))).toNumber() || 1;
  const whole = areShares ? total : measure === 'percentage' && !overlapping ? 100 : null;
  return (
    <table className="breakdown">
      <caption>So far, by {dimension}</caption>
      {shown.map(({ name, overall: { actual } }, index) => (
        <tr key={index}>
          <th scope="row">{name}</th>
          {whole !== null && (
            <td className="bar">
              <Meter percent={((actual ?? 0) / whole) * 100} />
            </td>
          )}
          <td className="figure">{inFigures(actual, measure)}</td>
        </tr>
      ))}
    </table>
  );
}

function Targets({ breakdown: { dimension, categories }, measure }: Props): ReactElement | null {
  const targeted = categories.filter(({ overall }) => overall.target !== null);
  if (targeted.length === 0) return null;
  const isDue = targeted.some(({ toDate }) => toDate.target !== null);
  const isApart = targeted.some(({ toDate }) => comparedApart(toDate));
  const rows = targeted.map(({ name, status, toDate, overall }) => ({
    name,
    status,
    ...(isDue ? { ...toDate, ...comparedApart(toDate) } : overall),
  }));
  const scope = !isDue ? 'Against final targets' : isApart ? 'Compared to date' : 'To date';
  return <ComparisonTable caption={`${scope}, by ${dimension}`} rows={rows} measure={measure} />;
}

export const Breakdown = (props: Props): ReactElement => (
  <>
    <Actuals {...props} />
    <Targets {...props} />
    {props.breakdown.overlapping && <p className="note">{OVERLAP_WORDS}</p>}
  </>
);
