import { Link, type LinkOptions } from '@tanstack/react-router';
import { type ReactElement, type ReactNode, useState } from 'react';
import { useRead } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { counted, inFull, periodName, today } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { useOrganisation } from '../../parts/scope.js';
import { Loaded, Notice } from '../../parts/states.js';

type Task = Schemas['TaskDto'];

const SHOWN_AT_FIRST = 4;

const things = ({ kind, count }: Task): string =>
  kind === 'entry' ? counted(count, 'entry', 'entries') : counted(count, 'expense');

const periodOf = ({ start, end, label }: Task): string =>
  start && end ? `${periodName({ start, end, label })}: ` : '';

const toGrid = ({ logframeId, start, end }: Task): LinkOptions => ({
  to: start ? '/logframes/$logframeId/enter' : '/logframes/$logframeId/returned',
  params: { logframeId },
  search: { start: start ?? undefined, end: end ?? undefined },
});

const toReview = ({ logframeId }: Task): LinkOptions => ({
  to: '/logframes/$logframeId/review',
  params: { logframeId },
});

const toReport = (task: Task): string => `${periodOf(task)}${counted(task.count, 'indicator')} to report`;

interface Props {
  title: string;
  tasks: Schemas['TasksDto'];
  words: (task: Task) => string;
  link: (task: Task) => LinkOptions;
  children?: ReactNode;
}

function Tasks({ title, tasks: { items, total }, words, link, children }: Props): ReactNode {
  const [isWhole, setWhole] = useState(false);
  if (total === 0) return null;
  const shown = isWhole ? items : items.slice(0, SHOWN_AT_FIRST);
  return (
    <section className="tasks" aria-label={title}>
      <h2>{title}</h2>
      <ul>
        {shown.map((task, index) => (
          <li key={index}>
            <Link {...link(task)}>{words(task)}</Link>
            <small>
              {task.logframeName === task.projectName ? task.projectName : `${task.projectName} · ${task.logframeName}`}
            </small>
          </li>
        ))}
      </ul>
      {shown.length < items.length && (
        <Button look="quiet" onPress={() => setWhole(true)}>
          Show {inFull(items.length - shown.length)} more
        </Button>
      )}
      {isWhole && total > items.length && (
        <small>
          These are the latest {inFull(items.length)} of {inFull(total)}.
        </small>
      )}
      {children}
    </section>
  );
}

export function Worklist(): ReactElement {
  const { organisationId } = useOrganisation();
  return (
    <Loaded from={[useRead('/organisations/{organisationId}/worklist', { organisationId, asOf: today() })]}>
      {({ returned, awaitingReview, overdue, due }) =>
        [returned, awaitingReview, overdue, due].every(({ total }) => total === 0) ? (
          <Notice>Nothing is due, overdue, returned or waiting for you.</Notice>
        ) : (
          <div className="worklist">
            <Tasks
              title="Returned to you"
              tasks={returned}
              link={toGrid}
              words={(task) => `${periodOf(task)}${things(task)} to correct`}
            />
            <Tasks
              title="Awaiting your review"
              tasks={awaitingReview}
              link={toReview}
              words={(task) => `${things(task)} to review`}
            >
              {awaitingReview.total > 1 && (
                <Link to="/organisations/$organisationId/review" params={{ organisationId }}>
                  Review all in one list
                </Link>
              )}
            </Tasks>
            <Tasks title="Overdue" tasks={overdue} link={toGrid} words={toReport} />
            <Tasks title="Due soon" tasks={due} link={toGrid} words={toReport} />
          </div>
        )
      }
    </Loaded>
  );
}
