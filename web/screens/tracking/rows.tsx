import { Link } from '@tanstack/react-router';
import { memo, type ReactElement } from 'react';
import { shorten } from '../../../src/domain/text.js';
import type { Schemas } from '../../api/types.js';
import { coded, counted, inFigures, roughly } from '../../locale/index.js';
import { kindInWords } from '../../parts/figures.js';
import { FigureCells } from './cells.js';
import type { PeriodColumn, Standing } from './columns.js';
import { Opened, type Splits } from './opened.js';

export function ResultRow({ result, depth }: { result: Schemas['ResultProgressDto']; depth: number }): ReactElement {
  const score = result.score ?? result.contribution;
  return (
    <tr className={depth === 0 ? 'result top' : 'result'}>
      <th scope="rowgroup" style={{ '--depth': depth } as object}>
        <span className="level">
          {result.level} {result.code}
        </span>{' '}
        {result.name}{' '}
        {score !== null && (
          <span className="score">
            Score {roughly(score)}
            {result.score === null && ', from the results under it'}
          </span>
        )}
      </th>
    </tr>
  );
}

interface Props {
  logframeId: string;
  indicator: Standing;
  columns: readonly PeriodColumn[];
  asOf: string;
  /** Only if the address has one. */
  chosenDay?: string;
  splits?: Splits;
  isOpen: boolean;
  toggle: (id: string) => void;
}

export const IndicatorRows = memo(function IndicatorRows(props: Props): ReactElement {
  const { logframeId, indicator, columns, asOf, chosenDay, splits, isOpen, toggle } = props;
  const { id, measure, flags, baseline } = indicator;
  const inside = [
    splits &&
      `By ${[...splits.dimensions.map((name) => shorten(name, 20)), ...(splits.hasSites ? ['site'] : [])].join(', ')}`,
    flags.length > 0 && counted(flags.length, 'flag'),
  ].filter(Boolean);
  return (
    <>
      <tr>
        <th scope="row">
          <Link
            to="/logframes/$logframeId/indicators/$indicatorId"
            params={{ logframeId, indicatorId: id }}
            search={{ asOf: chosenDay }}
          >
            {coded(indicator)}
          </Link>
          <small>
            {kindInWords(indicator) + (baseline === null ? '' : ` · baseline ${inFigures(baseline, measure)}`)}
          </small>
        </th>
        <FigureCells of={indicator} measure={measure} columns={columns}>
          {inside.length > 0 && (
            <button
              type="button"
              className={flags.length > 0 ? 'opener flagged' : 'opener'}
              aria-expanded={isOpen}
              aria-label={`${inside.join(' · ')}: ${indicator.name}`}
              onClick={() => toggle(id)}
            >
              {inside.join(' · ')}
            </button>
          )}
        </FigureCells>
      </tr>
      {isOpen && <Opened indicator={indicator} columns={columns} asOf={asOf} splits={splits} />}
    </>
  );
});
