import type { Day } from '../../../../domain/days.js';
import { Exact } from '../../../../domain/exact.js';
import { toMoney } from '../../../../domain/money.js';
import { shorten } from '../../../../domain/text.js';
import type { PlannedBudgetLine, PlannedExpense, PlannedProject } from '../../../../formats/plan.js';
import type { Place } from '../../../../formats/warnings.js';
import { mapInSlices } from '../../../../platform/chunks.js';
import type { ImportableRow } from '../../../../platform/database/stored.entity.js';
import { convert } from '../../../planning/budgets/expenses/conversion.js';
import { Expense } from '../../../planning/budgets/expenses/expense.entity.js';
import { BudgetLine } from '../../../planning/budgets/lines/budget-line.entity.js';
import { approvedOnArrival, SUBMITTED } from '../../../planning/logframes/review/review-rules.js';
import { digest, matchByMarks, unmatched } from './matching.js';
import { type MergeContext, storedRows } from './merge-context.js';
import { importedRow, isEdited, merge, retire } from './three-way.js';

const MONEY_FIELDS = ['amount', 'currency', 'exchangeRate', 'convertedAmount'];

/** An amount means nothing without its currency and its rate, so an edit to one holds them all. */
const heldMoney = (row: ImportableRow): string[] =>
  MONEY_FIELDS.some((field) => isEdited(row, field)) ? MONEY_FIELDS : [];

const placeOfLine = ({ place }: MergeContext, { name }: BudgetLine): Place => place.within(`"${shorten(name, 80)}"`);

/** Returns the imported lines that the file no longer has. */
async function mergeLines(context: MergeContext, planned: PlannedBudgetLine[]): Promise<BudgetLine[]> {
  const { queue, logframe, ids } = context;
  const items = planned.map(({ ref, activityRef, category = null, ...line }) => ({
    ref,
    values: { ...line, category, activityId: ids.of('activity', activityRef) },
    marks: [digest(line), digest(line.name)],
  }));
  const stored = await storedRows(context, BudgetLine, { logframeId: logframe.id });
  const matches = matchByMarks(items, stored);
  for (const item of items) {
    const { values, marks } = item;
    const row = matches.get(item);
    const id = ids.assign('line', item, row);
    if (row) merge(queue, row, values, placeOfLine(context, row), { marks, held: heldMoney(row) });
    else queue.insert(importedRow(new BudgetLine(), { id, logframeId: logframe.id }, values, marks));
  }
  return unmatched(stored, matches);
}

async function mergeExpenses(context: MergeContext, planned: PlannedExpense[]): Promise<void> {
  const { queue, logframe, ids, authorId, place } = context;
  const sameSum = ({ date, amount, currency }: Pick<Expense, 'date' | 'amount' | 'currency'>): string =>
    digest(date, amount, currency);
  const items = await mapInSlices(planned, (expense) => {
    const { date, description, reference } = expense;
    return {
      expense,
      marks: [
        digest(expense),
        sameSum(expense),
        digest(reference, date, description),
        reference ? digest(reference) : '',
      ],
    };
  });
  const stored = await storedRows(context, Expense, { logframeId: logframe.id });
  const matches = matchByMarks(items, stored);
  const typed = new Set(stored.filter(({ imported, status }) => !imported && status !== 'returned').map(sameSum));
  const placeOf = ({ date }: { date: Day }): Place => place.within(`transaction of ${date}`);

  await mapInSlices(items, (item) => {
    const {
      expense: { lineRef, exchangeRate = null, ...expense },
      marks,
    } = item;
    const row = matches.get(item);
    if (row?.imported?.marks[0] === marks[0]) return;
    const isConvertible = exchangeRate !== null || expense.currency === logframe.currency;
    const money = isConvertible
      ? convert({ ...expense, exchangeRate }, logframe.currency)
      : { exchangeRate, convertedAmount: null };
    const values = { ...expense, ...money, budgetLineId: ids.of('line', lineRef) };
    if (row) {
      merge(queue, row, values, placeOf(row), { marks, held: heldMoney(row) });
      return;
    }
    const mayCountTwice = typed.has(sameSum(expense));
    if (mayCountTwice)
      placeOf(expense).warn(
        'awaits_review',
        'Someone has recorded the same amount for that day. So that nothing counts twice, this one awaits review.',
      );
    queue.insert(
      importedRow(
        new Expense(),
        { logframeId: logframe.id, ...approvedOnArrival(authorId), ...(mayCountTwice && SUBMITTED) },
        values,
        marks,
      ),
    );
  });
  await retire(queue, unmatched(stored, matches), placeOf);
}

/** Brings a logframe's budget lines and expenses into line with the file. */
export async function mergeMoney(context: MergeContext, { budgetLines, expenses }: PlannedProject): Promise<void> {
  const gone = await mergeLines(context, budgetLines);
  await mergeExpenses(context, expenses);
  // A line that stays for the expenses assigned to it must not be planned twice beside those that replace it.
  for (const line of await retire(context.queue, gone, (row) => placeOfLine(context, row))) {
    if (isEdited(line, 'amount') || new Exact(line.amount).isZero()) continue;
    placeOfLine(context, line).warn('no_longer_in_file', `Its amount of ${line.amount} was set to zero.`);
    context.queue.edit(line, { amount: toMoney(0, line.currency) });
  }
}
