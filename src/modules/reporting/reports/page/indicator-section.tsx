import type { ReactElement } from 'react';
import { coded, NONE } from '../../../../charts/formatting.js';
import { ChartKey, IndicatorChart } from '../../../../charts/indicator-chart.js';
import { StatusBadge } from '../../../../charts/status-badge.js';
import type { Day } from '../../../../domain/days.js';
import { shorten } from '../../../../domain/text.js';
import {
  ACCUMULATION_NOTES,
  comparedApart,
  enclosingPeriods,
  flagWords,
  NIL_WORDS,
  revisedFrom,
  unitWithPer,
} from '../../../../formats/figure-notes.js';
import type { LogframeSnapshot } from '../../exports/logframe-snapshot.js';
import type { IndicatorStandingDto, PeriodProgressDto, ResultProgressDto } from '../../progress/progress.dto.js';
import { Breakdown } from './breakdown.js';
import { ComparisonTable } from './comparison-table.js';
import { Empty } from './empty.js';
import { IN_ENGLISH, inFigures, periodName, spanName, wholePercent } from './formatting.js';

const holdersAmong = (periods: PeriodProgressDto[]): Set<PeriodProgressDto> =>
  new Set(enclosingPeriods(periods).values());

function namesOf(periods: PeriodProgressDto[]): (period: PeriodProgressDto) => string {
  const holders = holdersAmong(periods);
  return (period) => (holders.has(period) ? spanName(period) : periodName(period));
}

function InWords({ periods }: { periods: PeriodProgressDto[] }): ReactElement {
  const worded = periods.filter(({ targetText, actualText }) => targetText ?? actualText);
  if (worded.length === 0) return <Empty>No target or report has been recorded yet.</Empty>;
  const nameOf = namesOf(periods);
  return (
    <table className="words">
      <tr>
        <th scope="col">Period</th>
        <th scope="col">Target</th>
        <th scope="col">Reported</th>
      </tr>
      {worded.map((period) => (
        <tr key={period.id}>
          <th scope="row">{nameOf(period)}</th>
          <td>{period.targetText ?? NONE}</td>
          <td>{period.actualText ?? NONE}</td>
        </tr>
      ))}
    </table>
  );
}

function Figures({ indicator }: { indicator: IndicatorStandingDto }): ReactElement {
  const { measure, toDate, overall, status, baseline } = indicator;
  const compared = comparedApart(toDate);
  const [{ actual, target }, scope] = compared ? [compared, 'compared'] : [toDate, 'to date'];
  const figures: [string, string][] =
    status === 'not_due'
      ? [
          ['Baseline', inFigures(baseline, measure)],
          ['Actual so far', inFigures(overall.actual, measure)],
        ]
      : [
          [`Actual ${scope}`, inFigures(actual, measure)],
          [`Target ${scope}`, inFigures(target, measure)],
          toDate.fromBaseline === null
            ? ['Achieved', wholePercent(toDate.percent)]
            : [`From baseline of ${inFigures(baseline, measure)}`, wholePercent(toDate.fromBaseline)],
        ];
  return (
    <>
      <dl className="figures">
        {[...figures, ['Final target', inFigures(overall.target, measure)]].map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {compared && (
        <p className="note">
          Only like is compared with like. In all, the actual to date is {inFigures(toDate.actual, measure)} and the
          target to date {inFigures(toDate.target, measure)}.
        </p>
      )}
    </>
  );
}

/** A year drawn among its quarters would look like a fifth, so periods that hold others go in a table. */
function Periods({ indicator, asOf }: { indicator: IndicatorStandingDto; asOf: Day }): ReactElement {
  const { measure, periods } = indicator;
  const hasFigure = ({ target, actual }: PeriodProgressDto): boolean => (target ?? actual) !== null;
  if (!periods.some(hasFigure)) return <Empty>No period has a target or an actual yet.</Empty>;
  const holders = holdersAmong(periods);
  const shortest = periods.filter((period) => !holders.has(period));
  const longer = [...holders].filter(hasFigure).map((period) => ({ ...period, name: spanName(period) }));
  return (
    <>
      {shortest.some(hasFigure) && (
        <IndicatorChart indicator={indicator} periods={shortest} asOf={asOf} formatting={IN_ENGLISH} />
      )}
      {longer.length > 0 && <ComparisonTable caption="Longer periods" rows={longer} measure={measure} />}
    </>
  );
}

function PeriodNotes({
  indicator: { measure, periods },
  nilPeriodIds,
}: {
  indicator: IndicatorStandingDto;
  nilPeriodIds: Set<string>;
}): ReactElement {
  const nameOf = namesOf(periods);
  const revised = periods
    .filter((period) => revisedFrom(period) !== null)
    .map(
      (period) =>
        `${inFigures(period.originalTarget, measure)} became ${inFigures(period.target, measure)} (${nameOf(period)})`,
    );
  const nil = periods.filter(({ id }) => nilPeriodIds.has(id)).map(nameOf);
  return (
    <>
      {revised.length > 0 && <p className="note">Revised targets: {revised.join('; ')}.</p>}
      {nil.length > 0 && (
        <p className="note">
          {NIL_WORDS}: {nil.join('; ')}.
        </p>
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
}): ReactElement {
  const { id, measure, accumulation, direction, status, flags, periods } = indicator;
  const about =
    measure === 'qualitative'
      ? []
      : [
          measure === 'average' && 'average',
          unitWithPer(indicator),
          ACCUMULATION_NOTES[accumulation],
          direction === 'decrease' && 'lower is better',
        ];
  return (
    <article className="indicator">
      <p className="under">{result && coded({ ...result, name: shorten(result.name, 140) })}</p>
      <h3>{coded(indicator)}</h3>
      <p className="about">
        <StatusBadge status={status} /> {about.filter(Boolean).join(' · ')}
      </p>
      {flagWords(flags).map((words) => (
        <p key={words} className="caution">
          {words}
        </p>
      ))}
      {measure === 'qualitative' ? (
        <InWords periods={periods} />
      ) : (
        <>
          <Figures indicator={indicator} />
          <Periods indicator={indicator} asOf={snapshot.progress.asOf} />
        </>
      )}
      <PeriodNotes indicator={indicator} nilPeriodIds={snapshot.nilPeriodIds} />
      {snapshot.breakdowns.get(id)?.map((breakdown) => (
        <Breakdown key={breakdown.dimension} breakdown={breakdown} measure={measure} />
      ))}
    </article>
  );
}

export function IndicatorSection({ snapshot }: { snapshot: LogframeSnapshot }): ReactElement {
  const { indicators, results } = snapshot.progress;
  const resultsById = new Map(results.map((result) => [result.id, result]));
  if (indicators.length === 0) return <Empty>No indicators have been defined yet.</Empty>;
  return (
    <>
      <ChartKey />
      <div className="cards">
        {indicators.map((indicator) => (
          <IndicatorCard
            key={indicator.id}
            indicator={indicator}
            result={resultsById.get(indicator.resultId)}
            snapshot={snapshot}
          />
        ))}
      </div>
    </>
  );
}
