import type { ReactElement } from 'react';
import type { ActivityStatus } from '../domain/activity-status.js';
import { type Day, daysBetween, type Span } from '../domain/days.js';

const MAX_YEAR_MARKS = 8;

interface Mark {
  id: string;
  dueOn: Day;
  completedOn: Day | null;
}

export interface TimeScale {
  asOf: Day;
  years: Day[];
  /** How far along a day is, in percent. */
  share: (day: Day) => number;
}

/** The whole years that hold every activity and milestone. */
export function timeScaleOf(activities: readonly Span[], milestones: readonly Mark[], asOf: Day): TimeScale {
  const days = [...activities.flatMap(({ start, end }) => [start, end]), ...milestones.map(({ dueOn }) => dueOn)]
    .filter((day) => day !== null)
    .sort();
  const yearOf = (day = asOf): number => Number(day.slice(0, 4));
  const [firstYear, lastYear] = [yearOf(days[0]), yearOf(days.at(-1))];
  const [from, to] = [`${firstYear}-01-01`, `${lastYear}-12-31`];
  const step = Math.ceil((lastYear - firstYear + 1) / MAX_YEAR_MARKS);
  const length = Math.floor((lastYear - firstYear) / step) + 1;
  return {
    asOf,
    years: Array.from({ length }, (_, index) => `${firstYear + index * step}-01-01`),
    share: (day) => (100 * daysBetween(from, day)) / daysBetween(from, to),
  };
}

const at = ({ share }: TimeScale, day: Day): string => `${share(day).toFixed(2)}%`;

export const isReached = ({ completedOn }: Mark, asOf: Day): boolean => completedOn !== null && completedOn <= asOf;

export const milestoneWords = (milestone: Mark, asOf: Day, onDay: (day: Day) => string): string =>
  isReached(milestone, asOf)
    ? `reached ${onDay(milestone.completedOn ?? asOf)}`
    : `${milestone.dueOn < asOf ? 'overdue since' : 'due'} ${onDay(milestone.dueOn)}`;

export const YearMarks = ({ scale }: { scale: TimeScale }): ReactElement => (
  <svg className="timeline" height="18" aria-hidden="true">
    {scale.years.map((year) => (
      <text key={year} x={at(scale, year)} dx="4" y="13">
        {year.slice(0, 4)}
      </text>
    ))}
  </svg>
);

interface BarProps {
  scale: TimeScale;
  activity: Span & { status: ActivityStatus };
  milestones: readonly Mark[];
}

/** The dates always stand beside it in words. */
export function ActivityBar({ scale, activity: { start, end, status }, milestones }: BarProps): ReactElement {
  const { asOf, years, share } = scale;
  const rule = (day: Day): object => ({ x1: at(scale, day), x2: at(scale, day), y1: 0, y2: 32 });
  return (
    <svg className="timeline" height="32" aria-hidden="true">
      {years.map((year) => (
        <line key={year} className="grid" {...rule(year)} />
      ))}
      {start && end && (
        <rect
          className={`span ${status}`}
          x={at(scale, start)}
          width={`${Math.max(0.5, share(end) - share(start)).toFixed(2)}%`}
          y="10"
          height="12"
          rx="3"
        />
      )}
      {share(asOf) >= 0 && share(asOf) <= 100 && <line className="today" {...rule(asOf)} />}
      {milestones.map((milestone) => (
        <svg key={milestone.id} x={at(scale, milestone.dueOn)} y="16" overflow="visible">
          <path className={isReached(milestone, asOf) ? 'milestone reached' : 'milestone'} d="M0-8 7 0 0 8-7 0z" />
        </svg>
      ))}
    </svg>
  );
}
