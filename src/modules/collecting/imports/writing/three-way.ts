import { isDeepStrictEqual } from 'node:util';
import type { Place } from '../../../../formats/warnings.js';
import type { ImportableRow } from '../../../../platform/database/stored.entity.js';
import type { ChangeQueue } from './change-queue.js';

// Three versions of a field meet here: what the last import wrote, what is stored now, and what the file says.
// The file wins only where the first two agree, so that what people typed is left alone.

export type Values<T> = Partial<T> & Record<string, unknown>;

const isSame = (a: unknown, b: unknown): boolean => isDeepStrictEqual(a ?? null, b ?? null);

/** Fields that earlier versions did not note, and what they held in every row that those versions wrote. */
const ADDED_FIELDS: Record<string, unknown> = {
  per: null,
  carryForward: true,
  targetBreakdown: null,
  nil: false,
  periodId: null,
  unconfirmed: false,
};

/** What the last import wrote. */
const lastImported = (row: ImportableRow, field: string): unknown => row.imported?.values[field] ?? ADDED_FIELDS[field];

const withAddedFields = (row: ImportableRow, values: object): string[] => [
  ...Object.keys(values),
  ...Object.keys(ADDED_FIELDS).filter((field) => field in row && !(field in values)),
];

export const isEdited = (row: ImportableRow, field: string): boolean =>
  !isSame(Reflect.get(row, field), lastImported(row, field));

export const isUntouched = (row: ImportableRow): boolean =>
  row.imported !== null && !withAddedFields(row, row.imported.values).some((field) => isEdited(row, field));

/** Whether the row's note of the last import already says this. Writing it again would be refused under a lock. */
const isNoted = (row: ImportableRow, marks: string[], values: Record<string, unknown>): boolean =>
  isDeepStrictEqual(row.imported?.marks, marks) &&
  Object.keys({ ...row.imported?.values, ...values }).every((field) =>
    field in ADDED_FIELDS
      ? isSame(lastImported(row, field), values[field] ?? ADDED_FIELDS[field])
      : isDeepStrictEqual(row.imported?.values[field], values[field]),
  );

export const importedRow = <T extends ImportableRow>(
  row: T,
  fixed: Partial<T>,
  values: Values<T>,
  marks: string[] = [],
): T => Object.assign(row, fixed, values, { imported: { marks, values } });

/** What the field will hold once the file's value has been offered. */
export const outcomeOf = <T extends ImportableRow, Field extends keyof T & string>(
  row: T,
  field: Field,
  offered: T[Field],
): T[Field] => (isEdited(row, field) ? row[field] : offered);

interface MergeOptions {
  marks?: string[];
  /** Fields that stay as they are whatever the file says. */
  held?: readonly string[];
}

export function merge<T extends ImportableRow>(
  queue: ChangeQueue,
  row: T,
  values: Values<T>,
  place: Place,
  { marks = [], held = [] }: MergeOptions = {},
): void {
  const differing = Object.keys(values).filter((field) => !isSame(Reflect.get(row, field), values[field]));
  const kept = differing.filter((field) => held.includes(field) || isEdited(row, field));
  const overruled = kept.filter((field) => values[field] != null && !isSame(lastImported(row, field), values[field]));
  if (overruled.length > 0)
    place.warn(
      'edit_kept',
      `The file has another ${overruled.join(', ')}, but what is in Plumbline was kept, since people have worked on it.`,
    );

  const changes = Object.fromEntries(
    differing.filter((field) => !kept.includes(field)).map((field) => [field, values[field]]),
  );
  if (Object.keys(changes).length > 0 || !isNoted(row, marks, values))
    queue.edit(row, { ...changes, imported: { marks, values } } as Partial<T>);
}

/** Deletes rows that the file no longer has, unless people have edited them or added to them. Returns those kept. */
export async function retire<T extends ImportableRow>(
  queue: ChangeQueue,
  rows: readonly T[],
  placeOf: (row: T) => Place,
): Promise<T[]> {
  const kept = [...rows.filter((row) => !isUntouched(row)), ...(await queue.deleteChildless(rows.filter(isUntouched)))];
  const staying = new Set(kept);
  for (const row of rows) if (!staying.has(row)) queue.removed.add(placeOf(row).where);
  for (const row of kept)
    placeOf(row).warn(
      'no_longer_in_file',
      'It is no longer in the file, but was kept, since people have worked on it.',
    );
  return kept;
}
