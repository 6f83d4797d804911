import type { ReactElement } from 'react';
import { coded } from '../../../../charts/formatting.js';
import { ActivityBar, milestoneWords, timeScaleOf, YearMarks } from '../../../../charts/timeline.js';
import { ACTIVITY_WORDS } from '../../../../formats/status-words.js';
import type { LogframeSnapshot } from '../../exports/logframe-snapshot.js';
import { Empty } from './empty.js';
import { inMonth, onDay } from './formatting.js';

export function WorkPlanSection({
  snapshot: {
    activities,
    milestones,
    progress: { asOf },
  },
}: {
  snapshot: LogframeSnapshot;
}): ReactElement {
  if (activities.length === 0) return <Empty>No activities have been planned yet.</Empty>;
  const scale = timeScaleOf(activities, milestones, asOf);
  const milestonesOf = Map.groupBy(milestones, ({ activityId }) => activityId);

  return (
    <div className="plan">
      <div className="row scale">
        <p className="note">Diamonds are milestones, filled once reached. The dashed line is {onDay(asOf)}.</p>
        <YearMarks scale={scale} />
      </div>
      {activities.map((activity) => {
        const { id, start, end, status, percentComplete } = activity;
        const own = milestonesOf.get(id) ?? [];
        return (
          <div key={id} className="row">
            <div>
              <h3>{coded(activity)}</h3>
              <p className="note">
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
                <p key={milestone.id} className="note">
                  {milestone.name}: {milestoneWords(milestone, asOf, onDay)}
                </p>
              ))}
            </div>
            <ActivityBar scale={scale} activity={activity} milestones={own} />
          </div>
        );
      })}
    </div>
  );
}
