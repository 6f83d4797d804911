import { scaleBand, scaleLinear } from 'd3-scale';
import type { ReactElement } from 'react';
import type { Day, DayRange } from '../domain/days.js';
import type { Accumulation, Measure } from '../domain/indicator-kind.js';
import { shorten } from '../domain/text.js';
import type { Formatting } from './formatting.js';

const [WIDTH, HEIGHT] = [360, 150];
const MARGIN = { top: 16, right: 4, bottom: 20, left: 38 };
const MAX_BAR_WIDTH = 44;
const CHARACTER_WIDTH = 7;

/** More would be thinner than a line. The latest that have begun are shown. */
const MAX_PERIODS_SHOWN = 48;

const round = (value: number): number => Math.round(value * 10) / 10;

interface Props {
  indicator: { name: string; measure: Measure; accumulation: Accumulation; baseline: number | null };
  /** Those to draw, of which none holds another. */
  periods: (DayRange & { id: string; label: string | null; target: number | null; actual: number | null })[];
  asOf: Day;
  formatting: Formatting;
}

/** Actuals as bars against targets as outlines, so that the two differ in shape and not only in colour. */
export function IndicatorChart({ indicator, periods: all, asOf, formatting }: Props): ReactElement {
  const { compactly, inFigures, inMonth, periodName } = formatting;
  const { name, measure, accumulation } = indicator;
  const last = Math.max(MAX_PERIODS_SHOWN, all.findLastIndex(({ start }) => start <= asOf) + 1);
  const periods = all.slice(last - MAX_PERIODS_SHOWN, last);
  const baseline = accumulation === 'latest' ? indicator.baseline : null;
  const values = [0, baseline ?? 0, ...periods.flatMap(({ target, actual }) => [target ?? 0, actual ?? 0])];
  const y = scaleLinear([Math.min(...values), Math.max(...values) || 1], [HEIGHT - MARGIN.bottom, MARGIN.top]).nice(3);
  const longestTick = Math.max(...y.ticks(3).map((tick) => compactly(tick, measure).length));
  const left = Math.min(WIDTH / 3, Math.max(MARGIN.left, longestTick * CHARACTER_WIDTH + 5));
  const x = scaleBand(
    periods.map(({ id }) => id),
    [left, WIDTH - MARGIN.right],
  ).padding(0.2);
  const width = Math.min(x.bandwidth(), MAX_BAR_WIDTH);
  const labelEvery = Math.ceil(periods.length / 4);
  const bar = (centre: number, value: number, share: number): object => ({
    x: round(centre - (width * share) / 2),
    width: round(width * share),
    y: round(Math.min(y(value), y(0) - 1)),
    height: round(Math.max(1, Math.abs(y(value) - y(0)))),
  });

  return (
    <svg
      className="chart"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`Target against actual for each period: ${name}`}
    >
      {y.ticks(3).map((tick) => (
        <g key={tick}>
          <line className="grid" x1={left} x2={WIDTH - MARGIN.right} y1={round(y(tick))} y2={round(y(tick))} />
          <text x={left - 5} y={round(y(tick) + 3)} textAnchor="end">
            {compactly(tick, measure)}
          </text>
        </g>
      ))}
      {baseline !== null && (
        <line
          className="baseline"
          x1={left}
          x2={WIDTH - MARGIN.right}
          y1={round(y(baseline))}
          y2={round(y(baseline))}
        />
      )}
      {periods.map((period, index) => {
        const { id, target, actual } = period;
        const centre = (x(id) ?? 0) + x.bandwidth() / 2;
        return (
          <g key={id}>
            <title>{`${periodName(period)}: target ${inFigures(target, measure)}, actual ${inFigures(actual, measure)}`}</title>
            {target !== null && <rect className="target" {...bar(centre, target, 1)} />}
            {actual !== null && <rect className="actual" {...bar(centre, actual, 0.6)} />}
            {actual !== null && periods.length <= 12 && (
              <text
                className="value"
                x={round(centre)}
                y={round(y(Math.max(actual, target ?? 0, 0)) - 4)}
                textAnchor="middle"
              >
                {compactly(actual, periods.length > 8 ? 'number' : measure)}
              </text>
            )}
            {index % labelEvery === 0 && (
              <text x={round(centre)} y={HEIGHT - 5} textAnchor="middle">
                {shorten(period.label || inMonth(period.end), 14)}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}

export const ChartKey = (): ReactElement => (
  <p className="key">
    <span>
      <svg className="chart" viewBox="0 0 14 12" aria-hidden="true">
        <rect className="target" x="1" y="1" width="12" height="10" />
      </svg>
      Target
    </span>
    <span>
      <svg className="chart" viewBox="0 0 14 12" aria-hidden="true">
        <rect className="actual" x="3" y="1" width="8" height="10" />
      </svg>
      Actual
    </span>
    <span>
      <svg className="chart" viewBox="0 0 14 12" aria-hidden="true">
        <line className="baseline" x1="0" x2="14" y1="6" y2="6" />
      </svg>
      Baseline
    </span>
  </p>
);
