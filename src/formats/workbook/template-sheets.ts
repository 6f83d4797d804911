import { isRate, type Scale } from '../../domain/indicator-kind.js';
import { type Categories, formatCategories, partHeading } from '../categories.js';
import { BYTE_ORDER_MARK, csvLines } from '../csv/write-csv.js';
import { inFull } from '../figure-notes.js';
import { column } from './columns.js';
import type { TableColumn, TableSheet } from './table-writer.js';

interface Indicator extends Scale {
  id: string;
  code: string | null;
  name: string;
  formula: object | null;
}

interface Named {
  name: string;
}

interface Dimension extends Named {
  categories: Named[];
}

const MAX_CATEGORY_COLUMNS = 40;
const BLANK_EXPENSE_ROWS = 20;

const blank = (heading: string, width = 13, extras = {}): TableColumn<unknown> =>
  column(heading, width, () => null, extras);

const NIL_NOTE = 'If there was nothing to count, write nil as the value.';
const RATE_NOTE =
  'For a percentage or an average, give its numerator and denominator, such as the whole harvest and the hectares, ' +
  'or its value and denominator.';

const scaleOf = ({ measure, per }: Indicator): string | false =>
  measure === 'average' && (per == null || per === 1 ? '(average)' : `(per ${inFull(per)})`);

/** A row for each indicator that takes entries, with a column for each category. Rows left empty are ignored. */
export function entryTemplate(indicators: Indicator[], dimensions: readonly Dimension[]): TableSheet<Indicator> {
  const categories = dimensions
    .flatMap((dimension) => dimension.categories.map(({ name }): Categories => [[dimension.name, name]]))
    .slice(0, MAX_CATEGORY_COLUMNS);
  const items = indicators.filter(({ formula }) => !formula);
  const hasRates = items.some(({ measure }) => isRate(measure));
  return {
    name: 'Entries',
    title: 'Give a date and a value for each indicator that you report on. Copy a row to report it again.',
    frozenColumns: 2,
    note: hasRates ? `${RATE_NOTE} ${NIL_NOTE}` : NIL_NOTE,
    items,
    columns: [
      column('Code', 10, ({ code }) => code),
      column('Indicator', 52, ({ name }) => name, { mark: scaleOf }),
      blank('Date', 13, { kind: 'day' }),
      ...['Value', 'Numerator', 'Denominator', 'Site', ...categories.map(formatCategories)].map((heading) =>
        blank(heading),
      ),
      blank('Text', 30),
      blank('Comment', 30),
      column('Indicator id', 38, ({ id }) => id, { isRef: true }),
      // Without these, the rates of a category could not be pooled.
      ...(hasRates ? categories : []).flatMap((own) =>
        (['numerator', 'denominator'] as const).map((field) => blank(partHeading(own, field), 16)),
      ),
    ],
  };
}

export function expenseTemplate(lines: Named[], currency: string): TableSheet<Named | null> {
  return {
    name: 'Expenses',
    title: `Amounts are in ${currency} unless you give a currency and a rate. A refund is negative.`,
    items: [...lines, ...Array<null>(BLANK_EXPENSE_ROWS).fill(null)],
    columns: [
      column('Budget line', 40, (line) => line?.name),
      blank('Date', 13, { kind: 'day' }),
      blank('Amount'),
      blank('Currency'),
      blank('Exchange rate'),
      blank('Reference'),
      blank('Description', 40),
    ],
  };
}

export const asCsv = <Item>({ columns, items }: TableSheet<Item>): string =>
  BYTE_ORDER_MARK +
  csvLines([
    columns.map(({ heading }) => heading),
    ...Array.from(items, (item) => columns.map((own) => own.value(item) ?? null)),
  ]);
