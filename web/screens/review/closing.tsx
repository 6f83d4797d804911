import type { ReactElement } from 'react';
import { addDays } from '../../../src/domain/days.js';
import { useRead, write } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { askFirst, formDialog } from '../../forms/form-dialog.js';
import { request } from '../../api/requests.js';
import { counted, daysOf, inFull, onDay, periodName, today } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { useLogframe } from '../../parts/scope.js';
import { Section } from '../../parts/screen.js';
import { Empty, Loaded, Notice } from '../../parts/states.js';
import { Table } from '../../parts/table.js';

type Period = Schemas['ReportingPeriodDto'];
type Logframe = Schemas['LogframeDto'];

const lock = ({ id: logframeId, version }: Logframe, lockedThrough: string | null, reason?: string): Promise<unknown> =>
  write('patch', '/logframes/{logframeId}', { logframeId }, { lockedThrough, reason }, { version });

async function countThrough(
  { id: logframeId, lockedThrough }: Logframe,
  to: string,
  status: 'submitted' | 'returned',
): Promise<number> {
  const filter = {
    logframeId,
    status,
    from: lockedThrough ? addDays(lockedThrough, 1) : undefined,
    to,
    pageSize: 1,
  } as const;
  const pages = await Promise.all([
    request('get', '/logframes/{logframeId}/entries', filter),
    request('get', '/logframes/{logframeId}/expenses', filter),
  ]);
  return pages[0].total + pages[1].total;
}

async function close(logframe: Logframe, period: Period, all: Period[]): Promise<void> {
  const [awaiting, returned] = await Promise.all([
    countThrough(logframe, period.end, 'submitted'),
    countThrough(logframe, period.end, 'returned'),
  ]);
  const gaps = all.filter(({ end, closed, unreported }) => !closed && end <= period.end && unreported > 0);
  const intro = (
    <>
      <p>
        Nothing dated on or before {onDay(period.end)} can then be added, changed or deleted, until a lead reopens it.
      </p>
      {awaiting > 0 && (
        <Notice tone="caution">
          Still awaiting review: {counted(awaiting, 'item')}. What is not approved will not count.
        </Notice>
      )}
      {returned > 0 && (
        <Notice tone="caution">
          Returned and not yet corrected: {counted(returned, 'item')}. That can then no longer be done.
        </Notice>
      )}
      {gaps.length > 0 && (
        <Notice tone="caution">Some indicators have no figure for {gaps.map(periodName).join('; ')}.</Notice>
      )}
    </>
  );
  await askFirst({
    title: `Close ${periodName(period)}?`,
    intro,
    action: 'Close period',
    onYes: () => lock(logframe, period.end),
  });
}

const reopen = (logframe: Logframe, name: string, through: string | null): Promise<unknown> =>
  formDialog<{ reason: string }>({
    title: `Reopen ${name}?`,
    intro: (
      <p>
        {through ? `Everything after ${onDay(through)}` : 'Everything'} can then be changed again, and with it figures
        that you may have reported.
      </p>
    ),
    fields: [{ name: 'reason', label: 'Reason', kind: 'long', required: true, hint: 'It goes into the audit log.' }],
    action: 'Reopen',
    onSubmit: ({ values }) => lock(logframe, through, values.reason),
  });

export function Closing(): ReactElement {
  const { logframe, logframeId } = useLogframe();
  function action(period: Period, all: Period[]): ReactElement | false {
    const name = periodName(period);
    const staysClosed = all.some(({ end }) => end < period.start) ? addDays(period.start, -1) : null;
    if (period.closed)
      return (
        <Button look="quiet" label={`Reopen ${name}`} onPress={() => reopen(logframe, name, staysClosed)}>
          Reopen
        </Button>
      );
    return (
      period.end <= today() && (
        <Button look="quiet" label={`Close ${name}`} onPress={() => close(logframe, period, all)}>
          Close
        </Button>
      )
    );
  }
  return (
    <Section
      title="Periods"
      about="Closing a period also closes all before it."
      actions={
        logframe.lockedThrough && <Button onPress={() => reopen(logframe, 'all periods', null)}>Reopen all</Button>
      }
    >
      <Loaded from={[useRead('/logframes/{logframeId}/reporting-periods', { logframeId })]}>
        {({ periods }) => {
          const begun = periods.filter(({ start }) => start <= today()).reverse();
          if (begun.length === 0) return <Empty title="No period has begun yet." />;
          return (
            <Table
              label="Periods"
              rows={begun}
              columns={[
                {
                  heading: 'Period',
                  look: 'tight',
                  cell: (period) => (
                    <>
                      {periodName(period)}{' '}
                      {periodName(period) !== daysOf(period) && <span className="soft">{daysOf(period)}</span>}
                    </>
                  ),
                },
                { heading: 'Indicators', look: 'figure', cell: ({ indicators }) => inFull(indicators) },
                { heading: 'Not reported', look: 'figure', cell: ({ unreported }) => inFull(unreported) },
                { heading: 'Awaiting review', look: 'figure', cell: ({ awaitingReview }) => inFull(awaitingReview) },
                {
                  heading: 'State',
                  look: 'tight',
                  cell: ({ closed, end }) => (closed ? 'Closed' : end > today() ? 'Running' : 'Open'),
                },
                { heading: 'Actions', look: 'actions', cell: (period) => action(period, periods) },
              ]}
            />
          );
        }}
      </Loaded>
    </Section>
  );
}
