import type { ReactElement } from 'react';
import { item } from '../api/item.js';
import { write } from '../api/queries.js';
import type { Schemas } from '../api/types.js';
import { RowActions } from '../forms/changing.js';
import type { Fields } from '../forms/fields.js';
import { formDialog } from '../forms/form-dialog.js';
import { inMoney, onDay, today } from '../locale/index.js';
import { Button } from '../parts/button.js';
import { personName, ReviewState } from '../parts/figures.js';
import { RichText } from '../parts/rich-text.js';
import { mayChange, useLogframe, useMe } from '../parts/scope.js';
import type { Columns } from '../parts/table.js';
import { evidenceDialog } from './evidence.js';
import { CURRENCY } from './projects.js';

type Expense = Schemas['ExpenseDto'];
type Lines = readonly Schemas['BudgetLineDto'][];

const expenseFields = (lines: Lines, own: string): Fields<Schemas['CreateExpenseDto']> => [
  { name: 'date', label: 'Day', kind: 'day', required: true, half: true },
  { name: 'reference', label: 'Reference', half: true },
  { name: 'amount', label: 'Amount', kind: 'money', required: true, half: true, hint: 'Negative for a refund.' },
  { ...CURRENCY, half: true },
  {
    name: 'exchangeRate',
    label: 'Exchange rate',
    kind: 'money',
    required: true,
    isPrecise: true,
    hint: `What one unit is worth in ${own}. Another currency needs its own rate.`,
    when: ({ currency }) => currency !== own,
  },
  { name: 'budgetLineId', label: 'Budget line', options: lines.map(({ id, name }) => [id, name]) },
  { name: 'description', label: 'Description', kind: 'rich' },
];

export const addExpenseDialog = (
  { id: logframeId, currency }: Schemas['LogframeDto'],
  lines: Lines,
): Promise<unknown> =>
  formDialog({
    title: 'Add an expense',
    fields: expenseFields(lines, currency),
    initial: { date: today(), currency },
    action: 'Add expense',
    onSubmit: ({ values, key }) => write('post', '/logframes/{logframeId}/expenses', { logframeId }, values, { key }),
  });

function ExpenseActions({ expense, lines }: { expense: Expense; lines: Lines }): ReactElement {
  const [scope, me] = [useLogframe(), useMe()];
  const name = `the expense of ${inMoney(expense.amount, expense.currency)} on ${onDay(expense.date)}`;
  return (
    <>
      <Button
        look="quiet"
        label={`Evidence for ${name}`}
        onPress={() => evidenceDialog(scope, me.id, { expense, name })}
      >
        Evidence
      </Button>
      {mayChange(scope, me.id, expense) && (
        <RowActions<Expense, Schemas['UpdateExpenseDto']>
          name={name}
          row={expense}
          fields={expenseFields(lines, scope.logframe.currency)}
          item={item('/logframes/{logframeId}/expenses/{id}', { logframeId: scope.logframeId, id: expense.id })}
        />
      )}
    </>
  );
}

export const expenseColumns = (lines: Lines, own: string): Columns<Expense> => [
  {
    heading: 'Day',
    look: 'tight',
    cell: ({ date, reference }) => (
      <>
        {onDay(date)}
        <small>{reference}</small>
      </>
    ),
  },
  {
    heading: 'For',
    cell: ({ budgetLineId, description }) => (
      <>
        {lines.find(({ id }) => id === budgetLineId)?.name ?? 'Unassigned'}
        <div className="soft">
          <RichText sanitised={description} />
        </div>
      </>
    ),
  },
  {
    heading: 'Amount',
    look: 'figure',
    cell: ({ amount, currency, convertedAmount }) => (
      <>
        {inMoney(amount, currency)}
        {currency !== own && (
          <small>{convertedAmount === null ? 'no exchange rate' : inMoney(convertedAmount, own)}</small>
        )}
      </>
    ),
  },
  { heading: 'Entered by', cell: ({ createdByName }) => personName(createdByName) },
  { heading: 'Review', cell: (expense) => <ReviewState of={expense} /> },
  { heading: 'Actions', look: 'actions', cell: (expense) => <ExpenseActions expense={expense} lines={lines} /> },
];
