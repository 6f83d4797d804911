import type { VNode } from 'preact';
import { type Day, daysBetween } from '../../../../domain/days.js';
import { ACTIVITY_WORDS } from '../../../../formats/status-words.js';
import type { Milestone } from '../../../planning/activities/milestones/milestone.entity.js';
import type { LogframeSnapshot } from '../../exports/logframe-snapshot.js';
import { Empty } from './components.js';
import { coded, inMonth, onDay } from './formatting.js';

const MAX_YEAR_MARKS = 8;

export function WorkPlanSection({
  snapshot: {
    activities,
    milestones,
    progress: { asOf },
  },
}: {
  snapshot: LogframeSnapshot;
}): VNode {
  if (activities.length === 0) return <Empty>No activities have been planned yet.</Empty>;
  const days = [...activities.flatMap(({ start, end }) => [start, end]), ...milestones.map(({ dueOn }) => dueOn)]
    .filter((day) => day !== null)
    .sort();
  const [firstYear, lastYear] = [days[0] ?? asOf, days.at(-1) ?? asOf].map((day) => Number(day.slice(0, 4))) as [
    number,
    number,
  ];
  const [from, to] = [`${firstYear}-01-01`, `${lastYear}-12-31`];
  const share = (day: Day): number => (100 * daysBetween(from, day)) / daysBetween(from, to);
  const at = (day: Day): string => `${share(day).toFixed(2)}%`;
  const step = Math.ceil((lastYear - firstYear + 1) / MAX_YEAR_MARKS);
  const years = Array.from(
    { length: Math.floor((lastYear - firstYear) / step) + 1 },
    (_, index) => `${firstYear + index * step}-01-01`,
  );
  const milestonesOf = Map.groupBy(milestones, ({ activityId }) => activityId);
  const isReached = ({ completedOn }: Milestone): boolean => completedOn !== null && completedOn <= asOf;
  const describe = (milestone: Milestone): string =>
    isReached(milestone)
      ? `reached ${onDay(milestone.completedOn ?? asOf)}`
      : `${milestone.dueOn < asOf ? 'overdue since' : 'due'} ${onDay(milestone.dueOn)}`;

  return (
    <div class="plan">
      <div class="row scale">
        <p class="note">Diamonds are milestones, filled once reached. The dashed line is {onDay(asOf)}.</p>
        <svg height="18" aria-hidden="true">
          {years.map((year) => (
            <text x={at(year)} dx="4" y="13">
              {year.slice(0, 4)}
            </text>
          ))}
        </svg>
      </div>
      {activities.map((activity) => {
        const { id, start, end, status, percentComplete } = activity;
        const own = milestonesOf.get(id) ?? [];
        return (
          <div class="row">
            <div>
              <h3>{coded(activity)}</h3>
              <p class="note">
                <strong>
                  {ACTIVITY_WORDS[status]}
                  {percentComplete !== null && status !== 'completed' && `, ${percentComplete}% done`}
                </strong>
                {' · '}
                {start && end
                  ? `${inMonth(start)} to ${inMonth(end)}`
                  : start
                    ? `from ${inMonth(start)}`
                    : end
                      ? `by ${inMonth(end)}`
                      : 'no dates yet'}
              </p>
              {own.map((milestone) => (
                <p class="note">
                  {milestone.name}: {describe(milestone)}
                </p>
              ))}
            </div>
            <svg height="32" aria-hidden="true">
              {years.map((year) => (
                <line class="grid" x1={at(year)} x2={at(year)} y1="0" y2="32" />
              ))}
              {start && end && (
                <rect
                  class={`span ${status}`}
                  x={at(start)}
                  width={`${Math.max(0.5, share(end) - share(start)).toFixed(2)}%`}
                  y="10"
                  height="12"
                  rx="3"
                />
              )}
              {asOf >= from && asOf <= to && <line class="today" x1={at(asOf)} x2={at(asOf)} y1="0" y2="32" />}
              {own.map((milestone) => (
                <svg x={at(milestone.dueOn)} y="16" overflow="visible">
                  <path class={isReached(milestone) ? 'milestone reached' : 'milestone'} d="M0-8 7 0 0 8-7 0z" />
                </svg>
              ))}
            </svg>
          </div>
        );
      })}
    </div>
  );
}
