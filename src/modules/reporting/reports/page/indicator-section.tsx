import type { VNode } from 'preact';
import type { ProgressFlag } from '../../../../domain/arithmetic/flags.js';
import type { Day } from '../../../../domain/days.js';
import { sum } from '../../../../domain/exact.js';
import type { Accumulation, Measure } from '../../../../domain/indicator-kind.js';
import { shorten } from '../../../../domain/text.js';
import type { IndicatorBreakdown, LogframeSnapshot } from '../../exports/logframe-snapshot.js';
import type { IndicatorStandingDto, PeriodProgressDto, ResultProgressDto } from '../../progress/progress.dto.js';
import { Empty, Meter, StatusBadge } from './components.js';
import { coded, inFigures, NONE, periodName, wholePercent } from './formatting.js';
import { ChartKey, IndicatorChart } from './indicator-chart.js';

const FLAG_NOTES: Partial<Record<ProgressFlag, string>> = {
  stale: 'Nothing is reported for the last period that ended.',
  cannot_pool: 'Some percentages lack their sample sizes, and cannot be combined.',
};

const ACCUMULATION_NOTES: Record<Accumulation, string> = {
  sum: 'per period',
  running: 'running total',
  latest: 'latest level',
  max: 'highest so far',
};

function Breakdown({
  breakdown: { dimension, categories },
  measure,
}: {
  breakdown: IndicatorBreakdown;
  measure: Measure;
}): VNode {
  const shown = categories.filter(
    ({ unspecified, overall: { actual } }) => actual !== null && (!unspecified || actual !== 0),
  );
  const whole =
    measure === 'percentage' ? 100 : sum(shown.map(({ overall }) => Math.abs(overall.actual ?? 0))).toNumber() || 1;
  return (
    <table class="breakdown">
      <caption>So far, by {dimension}</caption>
      {shown.map(({ name, overall: { actual } }) => (
        <tr>
          <th scope="row">{name}</th>
          <td class="bar">
            <Meter percent={((actual ?? 0) / whole) * 100} />
          </td>
          <td class="figure">{inFigures(actual, measure)}</td>
        </tr>
      ))}
    </table>
  );
}

function InWords({ periods }: { periods: PeriodProgressDto[] }): VNode {
  const worded = periods.filter(({ targetText, actualText }) => targetText ?? actualText);
  if (worded.length === 0) return <Empty>No target or report has been recorded yet.</Empty>;
  return (
    <table class="words">
      <tr>
        <th scope="col">Period</th>
        <th scope="col">Target</th>
        <th scope="col">Reported</th>
      </tr>
      {worded.map((period) => (
        <tr>
          <th scope="row">{periodName(period)}</th>
          <td>{period.targetText ?? NONE}</td>
          <td>{period.actualText ?? NONE}</td>
        </tr>
      ))}
    </table>
  );
}

function Figures({ indicator, asOf }: { indicator: IndicatorStandingDto; asOf: Day }): VNode {
  const { measure, toDate, overall, status, baseline, periods } = indicator;
  const figures: [string, string][] =
    status === 'not_due'
      ? [
          ['Baseline', inFigures(baseline, measure)],
          ['Actual so far', inFigures(overall.actual, measure)],
        ]
      : [
          ['Actual to date', inFigures(toDate.actual, measure)],
          ['Target to date', inFigures(toDate.target, measure)],
          [
            toDate.fromBaseline === null ? 'Achieved' : 'From baseline',
            wholePercent(toDate.fromBaseline ?? toDate.percent),
          ],
        ];
  return (
    <>
      <dl class="figures">
        {[...figures, ['Final target', inFigures(overall.target, measure)]].map(([label, value]) => (
          <div>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {periods.some(({ target, actual }) => (target ?? actual) !== null) ? (
        <IndicatorChart indicator={indicator} asOf={asOf} />
      ) : (
        <Empty>No period has a target or an actual yet.</Empty>
      )}
    </>
  );
}

function IndicatorCard({
  indicator,
  result,
  snapshot,
}: {
  indicator: IndicatorStandingDto;
  result?: ResultProgressDto;
  snapshot: LogframeSnapshot;
}): VNode {
  const { id, measure, unit, accumulation, direction, status, flags, periods } = indicator;
  const about =
    measure === 'qualitative'
      ? []
      : [unit, ACCUMULATION_NOTES[accumulation], direction === 'decrease' && 'lower is better'];
  return (
    <article class="indicator">
      <p class="under">{result && coded({ ...result, name: shorten(result.name, 140) })}</p>
      <h3>{coded(indicator)}</h3>
      <p class="about">
        <StatusBadge status={status} /> {about.filter(Boolean).join(' · ')}
      </p>
      {measure === 'qualitative' ? (
        <InWords periods={periods} />
      ) : (
        <Figures indicator={indicator} asOf={snapshot.progress.asOf} />
      )}
      {snapshot.breakdowns.get(id)?.map((breakdown) => (
        <Breakdown breakdown={breakdown} measure={measure} />
      ))}
      {flags.map((flag) => FLAG_NOTES[flag] && <p class="note">{FLAG_NOTES[flag]}</p>)}
    </article>
  );
}

export function IndicatorSection({ snapshot }: { snapshot: LogframeSnapshot }): VNode {
  const { indicators, results } = snapshot.progress;
  const resultsById = new Map(results.map((result) => [result.id, result]));
  if (indicators.length === 0) return <Empty>No indicators have been defined yet.</Empty>;
  return (
    <>
      <ChartKey />
      <div class="cards">
        {indicators.map((indicator) => (
          <IndicatorCard indicator={indicator} result={resultsById.get(indicator.resultId)} snapshot={snapshot} />
        ))}
      </div>
    </>
  );
}
