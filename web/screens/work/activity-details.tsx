import type { ReactElement } from 'react';
import { milestoneWords } from '../../../src/charts/timeline.js';
import { ACTIVITY_WORDS } from '../../../src/formats/status-words.js';
import { item } from '../../api/item.js';
import { useAll, write } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { AddButton } from '../../forms/add-button.js';
import { RowActions } from '../../forms/changing.js';
import { type Fields, optionsOf } from '../../forms/fields.js';
import { counted, onDay, today, wholePercent } from '../../locale/index.js';
import { personName } from '../../parts/figures.js';
import { RichText } from '../../parts/rich-text.js';
import { useLogframe, useMe } from '../../parts/scope.js';
import { Loaded } from '../../parts/states.js';

type Activity = Schemas['ActivityDto'];

const MILESTONE_FIELDS: Fields<Omit<Schemas['CreateMilestoneDto'], 'activityId'>> = [
  { name: 'name', label: 'Name', required: true },
  { name: 'dueOn', label: 'Due on', kind: 'day', required: true, half: true },
  { name: 'completedOn', label: 'Reached on', kind: 'day', half: true },
];

const UPDATE_FIELDS: Fields<Omit<Schemas['CreateStatusUpdateDto'], 'activityId'>> = [
  { name: 'status', label: 'Status', required: true, options: optionsOf(ACTIVITY_WORDS) },
  { name: 'date', label: 'Day', kind: 'day', required: true, half: true },
  { name: 'percentComplete', label: 'Percent done', kind: 'number', half: true },
  { name: 'description', label: 'What happened', kind: 'rich' },
];

export const statusInWords = ({ status, percentComplete }: Pick<Activity, 'status' | 'percentComplete'>): string =>
  ACTIVITY_WORDS[status] +
  (percentComplete === null || status === 'completed' ? '' : `, ${wholePercent(percentComplete)} done`);

function Milestones({
  activity,
  milestones,
}: {
  activity: Activity;
  milestones: Schemas['MilestoneDto'][];
}): ReactElement {
  const { logframeId, may } = useLogframe();
  return (
    <div>
      <h3>Milestones</h3>
      {milestones.length === 0 && <p className="soft">None yet.</p>}
      <ul className="rows">
        {milestones.map((row) => (
          <li key={row.id}>
            <div>
              {row.name}
              <small>{milestoneWords(row, today(), onDay)}</small>
            </div>
            {may('design') && (
              <span>
                <RowActions
                  name={row.name}
                  row={row}
                  fields={MILESTONE_FIELDS}
                  item={item('/logframes/{logframeId}/milestones/{id}', { logframeId, id: row.id })}
                />
              </span>
            )}
          </li>
        ))}
      </ul>
      {may('design') && (
        <AddButton
          title="Add a milestone"
          fields={MILESTONE_FIELDS}
          onSubmit={({ values, key }) =>
            write(
              'post',
              '/logframes/{logframeId}/milestones',
              { logframeId },
              { ...values, activityId: activity.id },
              { key },
            )
          }
        />
      )}
    </div>
  );
}

function Updates({ activity: { id: activityId, status, percentComplete } }: { activity: Activity }): ReactElement {
  const [{ logframeId, may }, me] = [useLogframe(), useMe()];
  return (
    <div>
      <h3>Updates</h3>
      <Loaded from={[useAll('/logframes/{logframeId}/status-updates', { logframeId, activityId })]}>
        {(updates) => (
          <ul className="rows">
            {updates.length === 0 && <li className="soft">None yet.</li>}
            {updates.map((row) => (
              <li key={row.id}>
                <div>
                  {statusInWords(row)}
                  <small>{`${onDay(row.date)}, ${personName(row.createdByName)}`}</small>
                  <RichText sanitised={row.description} />
                </div>
                {(may('design') || (may('enter') && row.createdBy === me.id)) && (
                  <span>
                    <RowActions
                      name={`the update of ${onDay(row.date)}`}
                      row={row}
                      fields={UPDATE_FIELDS}
                      item={item('/logframes/{logframeId}/status-updates/{id}', { logframeId, id: row.id })}
                    />
                  </span>
                )}
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      {may('enter') && (
        <AddButton
          title="Say how it stands"
          action="Save"
          fields={UPDATE_FIELDS}
          initial={{ date: today(), status, percentComplete }}
          onSubmit={({ values, key }) =>
            write('post', '/logframes/{logframeId}/status-updates', { logframeId }, { ...values, activityId }, { key })
          }
        />
      )}
    </div>
  );
}

export function ActivityDetails({
  activity,
  milestones,
}: {
  activity: Activity;
  milestones: Schemas['MilestoneDto'][];
}): ReactElement {
  const { description, deliverables, resources } = activity;
  return (
    <div className="activity-details">
      <div>
        <h3>About</h3>
        <RichText sanitised={description} />
        {deliverables.map(({ name, done }, index) => (
          <p key={index}>{`${name}: ${done ? 'delivered' : 'to deliver'}`}</p>
        ))}
        {resources.map(({ name, days }, index) => (
          <p key={index} className="soft">{`Needs ${name}${days == null ? '' : ` for ${counted(days, 'day')}`}`}</p>
        ))}
        {!description && deliverables.length + resources.length === 0 && <p className="soft">No description.</p>}
      </div>
      <Milestones activity={activity} milestones={milestones} />
      <Updates activity={activity} />
    </div>
  );
}
