import type { ReactElement, ReactNode } from 'react';
import { NONE } from '../../../../charts/formatting.js';
import { Meter } from '../../../../charts/meter.js';
import { StatusBadge } from '../../../../charts/status-badge.js';
import type { ActivityStatus } from '../../../../domain/activity-status.js';
import { type Status, STATUSES } from '../../../../domain/arithmetic/achievement.js';
import { FLAG_MEANINGS } from '../../../../domain/arithmetic/flags.js';
import { formatAmount } from '../../../../domain/money.js';
import { toPlainText } from '../../../../domain/rich-text.js';
import { shorten } from '../../../../domain/text.js';
import { Page } from '../../../../platform/pages/page.js';
import type { LogframeSnapshot } from '../../exports/logframe-snapshot.js';
import type { ResultProgressDto } from '../../progress/progress.dto.js';
import { BudgetSection, hasMoney } from './budget-section.js';
import { Empty } from './empty.js';
import { onDay, roughly, wholePercent } from './formatting.js';
import { IndicatorSection } from './indicator-section.js';
import { WorkPlanSection } from './work-plan-section.js';

const Section = ({ title, children }: { title: string; children: ReactNode }): ReactElement => (
  <section>
    <h2>{title}</h2>
    {children}
  </section>
);

const Tile = ({ label, figure, children }: { label: string; figure: string; children: ReactNode }): ReactElement => (
  <div className="tile">
    <h3>{label}</h3>
    <p className="big">{figure}</p>
    {children}
  </div>
);

const indicatorCount = (count: number): string => `${count} ${count === 1 ? 'indicator' : 'indicators'}`;

function Summary({
  snapshot: { progress, budget, activities },
  includeBudget,
}: {
  snapshot: LogframeSnapshot;
  includeBudget: boolean;
}): ReactElement {
  const count = (...statuses: Status[]): number =>
    progress.indicators.filter(({ status }) => statuses.includes(status)).length;
  const judged = count('ahead', 'on_track', 'behind');
  const flagged = progress.indicators.filter(({ flags }) => flags.length > 0).length;
  const restated = progress.indicators.filter(({ flags }) => flags.includes('restated')).length;
  const inState = (state: ActivityStatus): number => activities.filter(({ status }) => status === state).length;
  return (
    <div className="tiles">
      <Tile
        label="Indicators on track or ahead"
        figure={judged > 0 ? `${count('ahead', 'on_track')} of ${judged}` : NONE}
      >
        <p className="counts">
          {STATUSES.toReversed()
            .filter((status) => count(status))
            .map((status) => (
              <span key={status}>
                {count(status)} <StatusBadge status={status} />
              </span>
            ))}
        </p>
        {judged === 0 && <p className="note">None can be judged against a target yet.</p>}
        {flagged > 0 && <p className="note">Read the notes under {indicatorCount(flagged)}.</p>}
        {restated > 0 && (
          <p className="caution">
            Restated: {indicatorCount(restated)}. {FLAG_MEANINGS.restated}
          </p>
        )}
      </Tile>
      <Tile
        label="Activities completed"
        figure={activities.length > 0 ? `${inState('completed')} of ${activities.length}` : NONE}
      >
        <p className="note">
          {activities.length > 0
            ? `${inState('in_progress')} in progress, ${inState('delayed')} delayed.`
            : 'None are planned yet.'}
        </p>
      </Tile>
      {includeBudget && (
        <Tile label="Budget spent" figure={wholePercent(budget.percentSpent)}>
          <p className="note">
            {hasMoney(budget)
              ? `${formatAmount(budget.spent)} of ${formatAmount(budget.planned)} ${budget.currency}`
              : 'No budget is recorded'}
            {budget.percentElapsed === null ? '.' : `, with ${wholePercent(budget.percentElapsed)} of the time gone.`}
          </p>
        </Tile>
      )}
    </div>
  );
}

function ResultTree({ results }: { results: ResultProgressDto[] }): ReactElement {
  if (results.length === 0) return <Empty>No results have been defined yet.</Empty>;
  const children = Map.groupBy(results, ({ parentId }) => parentId);
  const branch = (parentId: string | null): ReactElement | undefined =>
    children.has(parentId) ? (
      <ul>
        {children.get(parentId)?.map((result) => {
          const score = result.score ?? result.contribution;
          return (
            <li key={result.id}>
              <div className="result">
                <p>
                  <span className="level">
                    {result.level} {result.code}
                  </span>{' '}
                  {result.name}
                </p>
                <Meter percent={score} />
                <p className="figure">
                  {score === null ? (
                    <span className="note">No score</span>
                  ) : (
                    `${roughly(score)}${result.score === null ? '*' : ''}`
                  )}
                </p>
              </div>
              {branch(result.id)}
            </li>
          );
        })}
      </ul>
    ) : undefined;
  const isAnyDerived = results.some(({ score, contribution }) => score === null && contribution !== null);
  return (
    <div className="tree">
      <p className="note">
        A score is how far a result's indicators have met their targets to date, out of 100. For one that says "from
        baseline", it is that share which counts.
        {isAnyDerived && ' One marked * comes from the results under it.'}
      </p>
      {branch(null)}
    </div>
  );
}

/** For someone outside the organisation: approved figures only, and nothing about any person. */
export function reportPage(snapshot: LogframeSnapshot, includeBudget: boolean): ReactElement {
  const { organisation, project, logframe, progress, budget } = snapshot;
  const description = toPlainText(project.description ?? logframe.description ?? '');
  const span = project.start && project.end && `${onDay(project.start)} to ${onDay(project.end)}`;
  return (
    <Page title={shorten(project.name, 100)} stylesheet="report.css">
      <header>
        <p className="organisation">{organisation.name}</p>
        <h1>{project.name}</h1>
        <p>
          {[`Progress report as of ${onDay(progress.asOf)}`, logframe.name !== project.name && logframe.name, span]
            .filter(Boolean)
            .join(' · ')}
        </p>
      </header>
      <main>
        <Section title="Summary">
          {description && <p className="lead">{shorten(description, 900)}</p>}
          <Summary snapshot={snapshot} includeBudget={includeBudget} />
        </Section>
        <Section title="Results">
          <ResultTree results={progress.results} />
        </Section>
        <Section title="Indicators">
          <IndicatorSection snapshot={snapshot} />
        </Section>
        <Section title="Work plan">
          <WorkPlanSection snapshot={snapshot} />
        </Section>
        {includeBudget && (
          <Section title="Budget against spending">
            <BudgetSection budget={budget} />
          </Section>
        )}
      </main>
      <footer>
        <p className="note">
          Only approved figures are shown. "To date" runs to the end of the last period that has ended. An indicator is
          on track within {logframe.tolerance}% of its target, or, where it says "from baseline", of the way from its
          baseline to its target. Where lower is better, "achieved" is the target over the actual. A dash means that
          nothing is recorded; it is not a zero.
        </p>
      </footer>
    </Page>
  );
}
