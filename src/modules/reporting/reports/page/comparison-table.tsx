import type { ReactElement } from 'react';
import { StatusBadge } from '../../../../charts/status-badge.js';
import type { Status } from '../../../../domain/arithmetic/achievement.js';
import type { Measure } from '../../../../domain/indicator-kind.js';
import type { ComparisonView } from '../../../../formats/logframe-view.js';
import { inFigures, wholePercent } from './formatting.js';

export interface ComparisonRow extends ComparisonView {
  name: string;
  status?: Status;
}

/** Each row's percentage comes from the actual and the target beside it. */
export const ComparisonTable = ({
  caption,
  rows,
  measure,
}: {
  caption: string;
  rows: ComparisonRow[];
  measure: Measure;
}): ReactElement => (
  <table className="comparison">
    <tr>
      <th scope="col">{caption}</th>
      {['Actual', 'Target', 'Achieved'].map((heading) => (
        <th key={heading} scope="col" className="figure">
          {heading}
        </th>
      ))}
    </tr>
    {rows.map(({ name, status, actual, target, percent }, index) => (
      <tr key={index}>
        <th scope="row">
          {name} {status && <StatusBadge status={status} />}
        </th>
        <td className="figure">{inFigures(actual, measure)}</td>
        <td className="figure">{inFigures(target, measure)}</td>
        <td className="figure">{wholePercent(percent)}</td>
      </tr>
    ))}
  </table>
);
