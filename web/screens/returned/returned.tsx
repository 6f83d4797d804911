import type { ReactElement } from 'react';
import { useAll } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { entryColumns } from '../../editors/entries.js';
import { expenseColumns } from '../../editors/expenses.js';
import { coded } from '../../locale/index.js';
import { useLogframe, useMe } from '../../parts/scope.js';
import { Screen, Section } from '../../parts/screen.js';
import { Empty, Loaded } from '../../parts/states.js';
import { Table } from '../../parts/table.js';

type Reviewed = Pick<Schemas['EntryDto'], 'createdBy' | 'status' | 'date'>;

/** What the user recorded that does not count: it was returned, or its period was closed before it was reviewed. */
export function Returned(): ReactElement {
  const [{ logframeId, organisationId, logframe }, me] = [useLogframe(), useMe()];
  const closed = { logframeId, status: 'submitted', to: logframe.lockedThrough ?? '1000-01-01' } as const;
  const isOwn = ({ createdBy }: Reviewed): boolean => createdBy === me.id;
  return (
    <Screen
      title="Returned to you"
      about="Editing one sends it for review again. What was closed before review needs a lead to reopen its period."
    >
      <Section title="Entries">
        <Loaded
          from={[
            useAll('/logframes/{logframeId}/entries', { logframeId, status: 'returned' }),
            useAll('/logframes/{logframeId}/entries', closed),
            useAll('/logframes/{logframeId}/indicators', { logframeId }),
            useAll('/organisations/{organisationId}/dimensions', { organisationId }),
          ]}
        >
          {(returned, caught, indicators, dimensions) => {
            const byId = new Map(indicators.map((indicator) => [indicator.id, indicator]));
            const own = [...returned, ...caught].filter((entry) => isOwn(entry) && byId.has(entry.indicatorId));
            const indicatorOf = ({ indicatorId }: Schemas['EntryDto']): Schemas['IndicatorDto'] =>
              byId.get(indicatorId) as Schemas['IndicatorDto'];
            if (own.length === 0) return <Empty title="No entry of yours needs attention." />;
            return (
              <Table
                label="Entries"
                rows={own}
                columns={[
                  { heading: 'Indicator', cell: (entry) => coded(indicatorOf(entry)) },
                  ...entryColumns(indicatorOf, dimensions),
                ]}
              />
            );
          }}
        </Loaded>
      </Section>
      <Section title="Expenses">
        <Loaded
          from={[
            useAll('/logframes/{logframeId}/expenses', { logframeId, status: 'returned' }),
            useAll('/logframes/{logframeId}/expenses', closed),
            useAll('/logframes/{logframeId}/budget-lines', { logframeId }),
          ]}
        >
          {(returned, caught, lines) => {
            const own = [...returned, ...caught].filter(isOwn);
            return own.length === 0 ? (
              <Empty title="No expense of yours needs attention." />
            ) : (
              <Table label="Expenses" rows={own} columns={expenseColumns(lines, logframe.currency)} />
            );
          }}
        </Loaded>
      </Section>
    </Screen>
  );
}
