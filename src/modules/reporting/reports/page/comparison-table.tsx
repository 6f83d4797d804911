import type { VNode } from 'preact';
import type { Status } from '../../../../domain/arithmetic/achievement.js';
import type { Measure } from '../../../../domain/indicator-kind.js';
import type { ComparisonView } from '../../../../formats/logframe-view.js';
import { StatusBadge } from './components.js';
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
}): VNode => (
  <table class="comparison">
    <tr>
      <th scope="col">{caption}</th>
      {['Actual', 'Target', 'Achieved'].map((heading) => (
        <th scope="col" class="figure">
          {heading}
        </th>
      ))}
    </tr>
    {rows.map(({ name, status, actual, target, percent }) => (
      <tr>
        <th scope="row">
          {name} {status && <StatusBadge status={status} />}
        </th>
        <td class="figure">{inFigures(actual, measure)}</td>
        <td class="figure">{inFigures(target, measure)}</td>
        <td class="figure">{wholePercent(percent)}</td>
      </tr>
    ))}
  </table>
);
