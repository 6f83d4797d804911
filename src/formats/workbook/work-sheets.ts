import { type Status, STATUSES } from '../../domain/arithmetic/achievement.js';
import { FLAG_MEANINGS, FLAGS } from '../../domain/arithmetic/flags.js';
import { Exact } from '../../domain/exact.js';
import { formatAmount } from '../../domain/money.js';
import { shorten } from '../../domain/text.js';
import type { ActivityView, AmountsView, LogframeView, MilestoneView } from '../logframe-view.js';
import { convertedAmountOf, type Exported } from '../native/exported.js';
import type { LogframeRecords, RecordOf } from '../native/logframe-records.js';
import { ACTIVITY_WORDS, STATUS_WORDS } from '../status-words.js';
import { column, fieldsOfRecord, percentColumn } from './columns.js';
import { SUBTOTAL_REF, SUMMARY_SHEET, WORKBOOK_EDITION, WORKBOOK_LAYOUT, WORKBOOK_MARK } from './layout.js';
import type { TableSheet, Value } from './table-writer.js';

export function summarySheet(
  { organisation, project, progress, budget }: LogframeView,
  { logframe: [record] }: LogframeRecords,
): TableSheet<readonly [string, Value]> {
  const own = Object.entries(WORKBOOK_LAYOUT.logframe.headings).map(
    ([field, heading]) => [heading, record?.[field as keyof typeof record]] as const,
  );
  const count = (status: Status): number =>
    progress.indicators.filter((indicator) => indicator.status === status).length;
  const flagged = FLAGS.flatMap((flag) => {
    const { length } = progress.indicators.filter(({ flags }) => flags.includes(flag));
    return length > 0
      ? [[`Note on ${length} ${length > 1 ? 'indicators' : 'indicator'}`, FLAG_MEANINGS[flag]] as const]
      : [];
  });
  const money = (amount: string): string => `${formatAmount(amount)} ${budget.currency}`;
  return {
    name: SUMMARY_SHEET,
    title: shorten(project.name, 200),
    items: [
      ['Organisation', organisation.name],
      ['Figures as of', progress.asOf],
      ...own,
      ...STATUSES.toReversed()
        .filter(count)
        .map((status) => [`Indicators: ${STATUS_WORDS[status].toLowerCase()}`, String(count(status))] as const),
      ['Budget', money(budget.planned)],
      ['Spent', money(budget.spent)],
      WORKBOOK_MARK,
      WORKBOOK_EDITION,
      ...(progress.from
        ? [['Range', `${progress.from} to ${progress.asOf}, in the last columns of Indicators and Breakdowns`] as const]
        : []),
      ...flagged,
    ],
    columns: [
      column('', 28, ([label]) => label, { fill: () => 'EEF3F3' }),
      column('', 90, ([, value]) => value?.toString()),
    ],
  };
}

export function workPlanSheet(
  { activities, milestones }: LogframeView,
  records: LogframeRecords,
): TableSheet<{ record: RecordOf<'activity'>; activity: ActivityView }> {
  const fields = fieldsOfRecord('activity');
  const milestonesOf = Map.groupBy(milestones, ({ activityId }) => activityId);
  const describe = ({ name, dueOn, completedOn }: MilestoneView): string =>
    `• ${name}: ${completedOn ? `reached ${completedOn}` : `due ${dueOn}`}`;
  return {
    name: WORKBOOK_LAYOUT.activity.sheet,
    title: 'Work plan',
    whenEmpty: 'There are no activities yet.',
    items: records.activity.flatMap((record, index) =>
      activities[index] ? [{ record, activity: activities[index] }] : [],
    ),
    columns: [
      ...fields('code', 'name'),
      column('Result', 40, ({ record }) => records.result.find(({ ref }) => ref === record.result)?.name),
      ...fields('start', 'end'),
      column('Status', 13, ({ activity }) => ACTIVITY_WORDS[activity.status], {
        fill: ({ activity }) =>
          activity.status === 'delayed' ? 'F7D4CF' : activity.status === 'completed' ? 'D3EBD6' : undefined,
      }),
      percentColumn('Complete', ({ activity }) => activity.percentComplete),
      column('Milestones', 52, ({ activity }) => milestonesOf.get(activity.id)?.map(describe).join('\n')),
      ...fields('ref', 'result'),
    ],
  };
}

interface BudgetRow {
  record: Partial<RecordOf<'line'>>;
  amounts: AmountsView | undefined;
}

export function budgetSheet({ budget }: LogframeView, { records, refOf }: Exported): TableSheet<BudgetRow> {
  const fields = fieldsOfRecord('line');
  const byRef = new Map(budget.byLine.map((line) => [line.budgetLineId && refOf(line.budgetLineId), line]));
  const subtotal = (name: string, amounts: AmountsView): BudgetRow => ({
    record: { name, amount: amounts.planned, currency: budget.currency, ref: SUBTOTAL_REF },
    amounts,
  });
  const unassigned = budget.byLine.slice(-1).filter(({ spent }) => !new Exact(spent).isZero());
  return {
    name: WORKBOOK_LAYOUT.line.sheet,
    title: `Budget against spending on ${budget.asOf}`,
    isBold: ({ amounts }) => amounts === budget,
    items: [
      ...records.line.map((record) => ({ record, amounts: byRef.get(record.ref) })),
      ...unassigned.map((amounts) => subtotal('Not assigned to a line', amounts)),
      subtotal('Total', budget),
    ],
    columns: [
      ...fields<BudgetRow>('name', 'category', 'currency', 'amount'),
      column('Spent', 17, ({ amounts }) => amounts?.spent, { kind: 'decimal' }),
      column('Remaining', 17, ({ amounts }) => amounts?.remaining, {
        kind: 'decimal',
        fill: ({ amounts }) => (amounts?.remaining.startsWith('-') ? 'F7D4CF' : undefined),
      }),
      percentColumn('Share spent', ({ amounts }) => amounts?.percentSpent),
      ...fields<BudgetRow>('start', 'end', 'ref', 'activity'),
    ],
  };
}

export function expenseSheet(
  { logframe: { currency } }: LogframeView,
  { line, expense }: LogframeRecords,
): TableSheet<{ record: RecordOf<'expense'> }> {
  const fields = fieldsOfRecord('expense');
  const names = new Map(line.map(({ ref, name }) => [ref, name]));
  return {
    name: WORKBOOK_LAYOUT.expense.sheet,
    title: 'Approved expenses',
    whenEmpty: 'There are no approved expenses yet.',
    items: expense.values().map((record) => ({ record })),
    columns: [
      ...fields('date'),
      column('Budget line', 36, ({ record }) => names.get(record.line ?? '')),
      ...fields('reference', 'description', 'amount', 'currency', 'exchangeRate'),
      column(`In ${currency}`, 17, ({ record }) => convertedAmountOf(record, currency), { kind: 'decimal' }),
      ...fields('line'),
    ],
  };
}
