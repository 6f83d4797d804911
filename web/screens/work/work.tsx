import type { ReactElement } from 'react';
import { ActivityBar, isReached, milestoneWords, timeScaleOf, YearMarks } from '../../../src/charts/timeline.js';
import { item } from '../../api/item.js';
import { useAll, useRead, write } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { AddButton } from '../../forms/add-button.js';
import { RowActions } from '../../forms/changing.js';
import type { Fields } from '../../forms/fields.js';
import { coded, daysOf, inFigures, inFull, onDay, today } from '../../locale/index.js';
import { useLogframe } from '../../parts/scope.js';
import { Screen, Section } from '../../parts/screen.js';
import { Empty, Loaded } from '../../parts/states.js';
import { Table } from '../../parts/table.js';
import { useView } from '../../parts/view.js';
import { ActivityDetails, statusInWords } from './activity-details.js';
import { activityFields, KINDS } from './activity-fields.js';
import './work.css';

type Activity = Schemas['ActivityDto'];

function datesOf({ start, end }: Activity): string {
  if (start && end) return daysOf({ start, end });
  return start ? `from ${onDay(start)}` : end ? `by ${onDay(end)}` : 'no dates yet';
}

interface PlanProps {
  activities: Activity[];
  milestones: Schemas['MilestoneDto'][];
  fields: Fields<Schemas['CreateActivityDto']>;
}

function Timeline({ activities, milestones, fields }: PlanProps): ReactElement {
  const [{ logframeId, may }, [{ open }, changeView]] = [useLogframe(), useView()];
  const scale = timeScaleOf(activities, milestones, today());
  const milestonesOf = Map.groupBy(milestones, ({ activityId }) => activityId);
  return (
    <ul className="work">
      <li className="work-row">
        <small>Diamonds are milestones, filled once reached. The dashed line is today.</small>
        <YearMarks scale={scale} />
      </li>
      {activities.map((activity) => {
        const { id, name, leadName } = activity;
        const own = milestonesOf.get(id) ?? [];
        const next = own.find((milestone) => !isReached(milestone, scale.asOf));
        return (
          <li key={id}>
            <div className="work-row">
              <div>
                <button
                  type="button"
                  className="quiet name"
                  aria-expanded={open === id}
                  onClick={() => changeView({ open: open === id ? undefined : id }, { replace: true })}
                >
                  {coded(activity)}
                </button>
                <small>
                  {[statusInWords(activity), datesOf(activity), leadName && `led by ${leadName}`]
                    .filter(Boolean)
                    .join(' · ')}
                </small>
                {next && (
                  <small
                    className={next.dueOn < scale.asOf ? 'doubt' : undefined}
                  >{`${next.name}: ${milestoneWords(next, scale.asOf, onDay)}`}</small>
                )}
              </div>
              <ActivityBar scale={scale} activity={activity} milestones={own} />
              {may('design') && (
                <span>
                  <RowActions
                    name={name}
                    row={activity}
                    fields={fields}
                    item={item('/logframes/{logframeId}/activities/{id}', { logframeId, id })}
                  />
                </span>
              )}
            </div>
            {open === id && <ActivityDetails activity={activity} milestones={own} />}
          </li>
        );
      })}
    </ul>
  );
}

function Workload(): ReactElement {
  const { logframeId } = useLogframe();
  return (
    <Section title="Who carries how much" about="Of the activities that are not completed or cancelled.">
      <Loaded from={[useRead('/logframes/{logframeId}/workload', { logframeId })]}>
        {({ carriers }) =>
          carriers.length === 0 ? (
            <Empty title="No open activity names a lead, or anyone that it needs." />
          ) : (
            <Table
              label="Workload"
              rows={carriers}
              columns={[
                { heading: 'Who', cell: ({ name }) => name },
                { heading: 'Kind', cell: ({ kind }) => KINDS[kind] },
                { heading: 'Activities', look: 'figure', cell: ({ activities }) => inFull(activities) },
                { heading: 'Leads', look: 'figure', cell: ({ leads }) => inFull(leads) },
                {
                  heading: 'Days',
                  look: 'figure',
                  cell: ({ days, withoutDays }) => (
                    <>
                      {inFigures(days)}
                      {days !== null && withoutDays > 0 && <small>not given for {inFull(withoutDays)}</small>}
                    </>
                  ),
                },
              ]}
            />
          )
        }
      </Loaded>
    </Section>
  );
}

export function Work(): ReactElement {
  const { logframeId, organisationId, may } = useLogframe();
  const results = useAll('/logframes/{logframeId}/results', { logframeId });
  const members = useAll('/organisations/{organisationId}/members', { organisationId });
  const fields = activityFields(results.data ?? [], members.data ?? []);
  const hasResults = Boolean(results.data?.length);
  return (
    <Screen
      title="Work"
      actions={
        may('design') &&
        hasResults && (
          <AddButton
            title="Add an activity"
            look="primary"
            fields={fields}
            onSubmit={({ values, key }) =>
              write('post', '/logframes/{logframeId}/activities', { logframeId }, values, { key })
            }
          />
        )
      }
    >
      <Loaded
        from={[
          useAll('/logframes/{logframeId}/activities', { logframeId }),
          useAll('/logframes/{logframeId}/milestones', { logframeId }),
          results,
          members,
        ]}
      >
        {(activities, milestones) =>
          activities.length === 0 ? (
            <Empty title="No activity is planned yet.">
              {!hasResults && <p>An activity belongs to a result, so those come first.</p>}
            </Empty>
          ) : (
            <Timeline activities={activities} milestones={milestones} fields={fields} />
          )
        }
      </Loaded>
      <Workload />
    </Screen>
  );
}
