import type { ReactElement } from 'react';
import { item } from '../../api/item.js';
import { useAll, useRead, write } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { addExpenseDialog, expenseColumns } from '../../editors/expenses.js';
import { uploadTableDialog } from '../../editors/table-upload.js';
import { AddButton } from '../../forms/add-button.js';
import { RowActions } from '../../forms/changing.js';
import type { Fields } from '../../forms/fields.js';
import { coded, inMoney, NONE } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { AsOf, useAsOf } from '../../parts/filters.js';
import { PagedTable } from '../../parts/paged.js';
import { useLogframe } from '../../parts/scope.js';
import { Screen, Section } from '../../parts/screen.js';
import { Loaded } from '../../parts/states.js';
import { Spending } from './spending.js';

function Lines({ activities }: { activities: Schemas['ActivityDto'][] }): ReactElement {
  const { logframeId, logframe, may } = useLogframe();
  const options = activities.map((activity) => [activity.id, coded(activity)] as const);
  const fields: Fields<Schemas['CreateBudgetLineDto']> = [
    { name: 'name', label: 'Name', required: true },
    { name: 'amount', label: `Amount in ${logframe.currency}`, kind: 'money', required: true, half: true },
    { name: 'category', label: 'Category', half: true, hint: 'Such as Staff or Travel.' },
    { name: 'activityId', label: 'Activity', options, hint: 'Through it, the line counts towards a result.' },
    { name: 'start', label: 'From', kind: 'day', half: true },
    { name: 'end', label: 'To', kind: 'day', half: true },
  ];
  return (
    <Section
      title="Budget lines"
      actions={
        may('design') && (
          <AddButton
            title="Add a budget line"
            fields={fields}
            onSubmit={({ values, key }) =>
              write('post', '/logframes/{logframeId}/budget-lines', { logframeId }, values, { key })
            }
          />
        )
      }
    >
      <PagedTable
        label="Budget lines"
        path="/logframes/{logframeId}/budget-lines"
        params={{ logframeId }}
        param="lines"
        empty="There is no budget line yet."
        columns={[
          { heading: 'Line', cell: ({ name }) => name },
          { heading: 'Activity', cell: ({ activityId }) => options.find(([id]) => id === activityId)?.[1] ?? NONE },
          { heading: 'Category', cell: ({ category }) => category ?? NONE },
          { heading: 'Amount', look: 'figure', cell: ({ amount, currency }) => inMoney(amount, currency) },
          may('design') && {
            heading: 'Actions',
            look: 'actions',
            cell: (row) => (
              <RowActions
                name={row.name}
                row={row}
                fields={fields.map((field) =>
                  field && field.name === 'amount' ? { ...field, label: `Amount in ${row.currency}` } : field,
                )}
                item={item('/logframes/{logframeId}/budget-lines/{id}', { logframeId, id: row.id })}
              />
            ),
          },
        ]}
      />
    </Section>
  );
}

function Expenses({ lines }: { lines: Schemas['BudgetLineDto'][] }): ReactElement {
  const { logframeId, logframe, may } = useLogframe();
  return (
    <Section
      title="Expenses"
      actions={
        may('enter') && (
          <>
            <Button onPress={() => uploadTableDialog(logframeId, 'expenses')}>Upload a table</Button>
            <Button onPress={() => addExpenseDialog(logframe, lines)}>Add an expense</Button>
          </>
        )
      }
    >
      <PagedTable
        label="Expenses"
        path="/logframes/{logframeId}/expenses"
        params={{ logframeId, sort: '-date', pageSize: 10 }}
        empty="No expense is recorded."
        columns={expenseColumns(lines, logframe.currency)}
      />
    </Section>
  );
}

export function Money(): ReactElement {
  const { logframeId } = useLogframe();
  return (
    <Screen title="Money" actions={<AsOf />}>
      <Loaded from={[useRead('/logframes/{logframeId}/budget', { logframeId, asOf: useAsOf() }, { keepShown: true })]}>
        {(budget) => <Spending budget={budget} />}
      </Loaded>
      <Loaded from={[useAll('/logframes/{logframeId}/budget-lines', { logframeId })]}>
        {(lines) => <Expenses lines={lines} />}
      </Loaded>
      <Loaded from={[useAll('/logframes/{logframeId}/activities', { logframeId })]}>
        {(activities) => <Lines activities={activities} />}
      </Loaded>
    </Screen>
  );
}
