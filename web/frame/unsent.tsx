import { Link, useRouterState } from '@tanstack/react-router';
import { type ReactNode, useEffect } from 'react';
import { deliver } from '../drafts/delivery.js';
import { type Draft, draftedRows, draftsOf, isToSend } from '../drafts/draft.js';
import { counted, daysOf } from '../locale/index.js';
import { useMe } from '../parts/scope.js';
import { Notice } from '../parts/states.js';
import { useStore } from '../parts/store.js';
import { parseView } from '../parts/view.js';

const RETRY_EVERY_MS = 20_000;

function Reminder({ draft }: { draft: Draft }): ReactNode {
  const count = useStore(draft, (state) => draftedRows(state).filter(([, row]) => isToSend(row)).length);
  const isWaiting = useStore(draft, ({ waiting }) => waiting !== undefined);
  const { logframeId, period } = draft;
  return (
    count > 0 && (
      <Notice tone="caution">
        <p>
          {isWaiting ? 'Waiting for a connection' : 'Not sent'}: {counted(count, 'row')} that you typed for{' '}
          {daysOf(period)}.
        </p>
        <span>
          <Link to="/logframes/$logframeId/enter" params={{ logframeId }} search={{ ...period }}>
            Open the grid
          </Link>
        </span>
      </Notice>
    )
  );
}

/** On every screen: sends what is waiting for a connection, and points to figures that were typed and left. */
export function Unsent(): ReactNode {
  const { id: userId } = useMe();
  const { pathname, searchStr } = useRouterState({ select: ({ location }) => location });
  useEffect(() => {
    const retry = (): void => {
      for (const draft of draftsOf(userId)) void deliver(draft);
    };
    const timer = setInterval(retry, RETRY_EVERY_MS);
    addEventListener('online', retry);
    retry();
    return () => {
      clearInterval(timer);
      removeEventListener('online', retry);
    };
  }, [userId]);
  const { start, end } = parseView(searchStr);
  const isOpen = ({ logframeId, period }: Draft): boolean =>
    pathname.endsWith(`${logframeId}/enter`) &&
    period.end === (end ?? period.end) &&
    period.start === (start ?? period.start);
  return draftsOf(userId)
    .filter((draft) => !isOpen(draft))
    .map((draft) => <Reminder key={draft.logframeId + draft.period.start + draft.period.end} draft={draft} />);
}
