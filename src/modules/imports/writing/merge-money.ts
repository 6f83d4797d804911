import type { PlannedProject } from '../../../formats/plan.js';
import { shorten } from '../../../formats/text.js';
import type { Place } from '../../../formats/warnings.js';
import { mapInSlices } from '../../../platform/chunks.js';
import { Expense } from '../../budgets/expenses/expense.entity.js';
import { BudgetLine } from '../../budgets/lines/budget-line.entity.js';
import { approvedOnArrival } from '../../logframes/review/review-rules.js';
import { digest, matchByMarks, unmatched } from './matching.js';
import { type MergeContext, storedRows } from './merge-context.js';
import { importedRow, isEdited, merge, retire } from './three-way.js';

const noneOr = (reference: string | null): string => (reference ? digest(reference) : '');

/** Brings a logframe's budget lines and expenses into line with the file. */
export async function mergeMoney(context: MergeContext, { budgetLines, expenses }: PlannedProject): Promise<void> {
  const { queue, logframe, authorId, place } = context;
  const logframeId = logframe.id;

  const lines = budgetLines.map((line) => ({ line, marks: [digest(line), digest(line.name)] }));
  const storedLines = await storedRows(context, BudgetLine, { logframeId });
  const lineMatches = matchByMarks(lines, storedLines);
  const placeOfLine = ({ name }: { name: string }): Place => place.within(`"${shorten(name, 80)}"`);
  for (const item of lines) {
    const [row, values] = [lineMatches.get(item), { ...item.line, activityId: null, category: null }];
    // An amount means nothing without its currency, so an edit to one holds both.
    const held = row && ['amount', 'currency'].some((field) => isEdited(row, field)) ? ['amount', 'currency'] : [];
    if (row) merge(queue, row, values, placeOfLine(row), { marks: item.marks, held });
    else queue.insert(importedRow(new BudgetLine(), { logframeId }, values, item.marks));
  }

  const items = await mapInSlices(expenses, (expense) => {
    const { date, amount, currency, description, reference } = expense;
    return {
      expense,
      marks: [digest(expense), digest(date, amount, currency), digest(reference, date, description), noneOr(reference)],
    };
  });
  const stored = await storedRows(context, Expense, { logframeId });
  const matches = matchByMarks(items, stored);
  const placeOf = ({ date }: Expense): Place => place.within(`transaction of ${date}`);
  await mapInSlices(items, (item) => {
    const { expense, marks } = item;
    const row = matches.get(item);
    if (row?.imported?.marks[0] === marks[0]) return;
    const money = {
      amount: expense.amount,
      currency: expense.currency,
      exchangeRate: null,
      convertedAmount: expense.currency === logframe.currency ? expense.amount : null,
    };
    const values = { ...expense, ...money, budgetLineId: null, status: 'approved' as const };
    if (row)
      merge(queue, row, values, placeOf(row), {
        marks,
        held: Object.keys(money).some((field) => isEdited(row, field)) ? Object.keys(money) : [],
      });
    else queue.insert(importedRow(new Expense(), { logframeId, ...approvedOnArrival(authorId) }, values, marks));
  });

  await retire(queue, unmatched(stored, matches), placeOf);
  await retire(queue, unmatched(storedLines, lineMatches), placeOfLine);
}
