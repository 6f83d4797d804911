import { FIGURE_FIELDS, parseCategories, partHeading } from '../categories.js';
import { asWritten, type PartRecord, type RecordName, type RecordOf } from '../native/logframe-records.js';
import { WORKBOOK_LAYOUT } from './layout.js';
import type { TableColumn, Value } from './table-writer.js';

type Extras<Item> = Partial<Omit<TableColumn<Item>, 'heading' | 'value'>>;

export const column = <Item>(
  heading: string,
  width: number,
  value: (item: Item) => Value,
  extras: Extras<Item> = {},
): TableColumn<Item> => ({ heading, width, value, ...extras });

const SHAPES: Record<string, Extras<never>> = {
  ...Object.fromEntries(
    ['ref', 'parent', 'result', 'indicator', 'activity', 'line'].map((field) => [field, { width: 10, isRef: true }]),
  ),
  ...Object.fromEntries(['date', 'start', 'end', 'baselineDate'].map((field) => [field, { width: 13, kind: 'day' }])),
  ...Object.fromEntries(['amount', 'exchangeRate'].map((field) => [field, { width: 17, kind: 'decimal' }])),
  ...Object.fromEntries(
    ['description', 'text', 'comment', 'targetText', 'baselineText', 'meansOfVerification'].map((field) => [
      field,
      { width: 32 },
    ]),
  ),
  name: { width: 46 },
  code: { width: 10 },
  period: { width: 26 },
};

/** Makes the columns that hold a record's own fields, under the headings that the import looks for. */
export function fieldsOfRecord<Name extends RecordName>(
  name: Name,
): <Item extends { record: Partial<RecordOf<Name>> }>(
  ...fields: (keyof RecordOf<Name> & string)[]
) => TableColumn<Item>[] {
  const headings: Record<string, string> = WORKBOOK_LAYOUT[name].headings;
  return (...fields) =>
    fields.map((field) => ({
      heading: headings[field] ?? field,
      width: 14,
      ...SHAPES[field],
      value: ({ record }) => asWritten(record[field]) as Value,
    }));
}

/** A column for each figure of each part that any of the records has. */
export function partColumns(
  records: Iterable<{ parts: PartRecord[] }>,
): TableColumn<{ record: { parts: PartRecord[] } }>[] {
  const columns = new Map<string, TableColumn<{ record: { parts: PartRecord[] } }>>();
  for (const { parts } of records) {
    for (const part of parts) {
      for (const field of FIGURE_FIELDS) {
        const key = `${part.categories}\n${field}`;
        if (part[field] === null || columns.has(key)) continue;
        columns.set(
          key,
          column(
            partHeading(parseCategories(part.categories) ?? [], field),
            15,
            ({ record }) => record.parts.find(({ categories }) => categories === part.categories)?.[field],
          ),
        );
      }
    }
  }
  return [...columns.values()];
}

export const percentColumn = <Item>(
  heading: string,
  value: (item: Item) => Value,
  extras: Extras<Item> = {},
): TableColumn<Item> => column(heading, 13, value, { kind: 'percent', ...extras });
