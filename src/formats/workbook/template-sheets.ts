import { formatCategories } from '../categories.js';
import { BYTE_ORDER_MARK, csvLines } from '../csv/write-csv.js';
import { column } from './columns.js';
import type { TableColumn, TableSheet } from './table-writer.js';

interface Indicator {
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

/** A row for each indicator that takes entries, with a column for each category. Rows left empty are ignored. */
export function entryTemplate(indicators: Indicator[], dimensions: readonly Dimension[]): TableSheet<Indicator> {
  const categories = dimensions.flatMap((dimension) =>
    dimension.categories.map(({ name }) => formatCategories([[dimension.name, name]])),
  );
  return {
    name: 'Entries',
    title: 'Give a date and a value for each indicator that you report on. Copy a row to report it again.',
    frozenColumns: 2,
    items: indicators.filter(({ formula }) => !formula),
    columns: [
      column('Code', 10, ({ code }) => code),
      column('Indicator', 52, ({ name }) => name),
      blank('Date', 13, { kind: 'day' }),
      ...['Value', 'Numerator', 'Denominator', 'Site', ...categories.slice(0, MAX_CATEGORY_COLUMNS)].map((heading) =>
        blank(heading),
      ),
      blank('Text', 30),
      blank('Comment', 30),
      column('Indicator id', 38, ({ id }) => id, { isRef: true }),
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
