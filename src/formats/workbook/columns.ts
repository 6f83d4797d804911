import type { Status } from '../../domain/arithmetic/achievement.js';
import type { RecordName, RecordOf } from '../native/logframe-records.js';
import { STATUS_WORDS } from '../status-words.js';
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
      value: ({ record }) => record[field] as Value,
    }));
}

const STATUS_FILLS: Partial<Record<Status, string>> = {
  ahead: 'CFE4F5',
  on_track: 'D3EBD6',
  behind: 'F7D4CF',
  no_data: 'FBEBC4',
};

export const statusColumn = <Item>(statusOf: (item: Item) => Status): TableColumn<Item> =>
  column('Status', 13, (item) => STATUS_WORDS[statusOf(item)], { fill: (item) => STATUS_FILLS[statusOf(item)] });

/** A figure of an indicator, shown with a percent sign if that is its measure. */
export const percentColumn = <Item>(heading: string, value: (item: Item) => Value): TableColumn<Item> =>
  column(heading, 13, value, { kind: 'percent' });
