import { asTyped, dayOrNone, NONE, readNumber } from '../locale/index.js';
import type { Option } from '../parts/filters.js';
import { wordsOf } from '../parts/rich-text.js';

type TextKind = 'text' | 'long' | 'rich' | 'email' | 'url' | 'password' | 'new-password';

/** What a control holds while it is being edited. */
export type Raw = string | boolean | string[] | RawValues[];

export type RawValues = { [name: string]: Raw };

export type Field<Values = Record<string, unknown>> = NamedField<keyof Values & string>;

interface NamedField<Name> {
  name: Name;
  label: string;
  /** By default `text`, or `select` if there are options. `lines` is a list of texts, and `several` of options. */
  kind?: TextKind | 'number' | 'money' | 'day' | 'flag' | 'lines' | 'select' | 'several' | 'rows';
  required?: boolean;
  hint?: string;
  options?: readonly Option[];
  /** A required choice starts on its first option, unless a wrong one would go unnoticed. */
  startsEmpty?: boolean;
  /** The fields of each of the `rows`. */
  columns?: Field[];
  /** It shares its line with its neighbour. */
  half?: boolean;
  autoComplete?: string;
  /** It is shown, and sent, only while this holds. */
  when?: (raw: RawValues, start: RawValues) => boolean;
  /** Three decimal places are usual here, and need no warning. */
  isPrecise?: boolean;
}

export type Fields<Values> = (Field<Values> | false)[];

/** The user drew back at a last question. What they typed stays, with no message. */
export class Withdrawn extends Error {}

/** Text that cannot be sent. Its message stands at the field. */
export class FieldFault extends Error {}

export const rawValuesOf = (fields: readonly Field[], values: object): RawValues =>
  Object.fromEntries(
    fields.map((field) => [field.name, toRaw(field, (values as Record<string, unknown>)[field.name])]),
  );

export function toRaw({ kind, options, required, startsEmpty, columns = [] }: Field, value: unknown): Raw {
  if (kind === 'flag') return value === true;
  if (kind === 'several') return (value ?? []) as string[];
  if (kind === 'rows') return ((value ?? []) as object[]).map((row) => rawValuesOf(columns, row));
  if (value == null) return (required && !startsEmpty ? options?.[0]?.[0] : undefined) ?? '';
  if (kind === 'lines') return (value as string[]).join('\n');
  return kind === 'number' || kind === 'money' ? asTyped(value as number) : (value as string);
}

/** Null for a field that is left empty. */
export function fromRaw({ kind, required, columns = [] }: Field, raw: Raw): unknown {
  if (kind === 'rows')
    return (raw as RawValues[]).map((row) =>
      Object.fromEntries(columns.map((column) => [column.name, fromRaw(column, row[column.name] ?? '')])),
    );
  if (typeof raw !== 'string') return raw;
  const text = kind?.endsWith('password') ? raw : raw.trim();
  if (text === '' && required) throw new FieldFault('Fill this in');
  if (kind === 'lines') return text.split('\n').flatMap((line) => line.trim() || []);
  if (text === '') return null;
  if (kind !== 'number' && kind !== 'money') return text;
  const typed = readNumber(text);
  if ('fault' in typed) throw new FieldFault(typed.fault);
  return kind === 'money' ? typed.plain : Number(typed.plain);
}

/** A value as a person would read it, to set two versions side by side. */
export function describe(field: Field, value: unknown): string {
  const { kind, options = [], columns = [] } = field;
  if (kind === 'flag') return value ? 'Yes' : 'No';
  if (value == null) return NONE;
  if (kind === 'rows')
    return (value as Record<string, unknown>[])
      .map((row) => columns.map((column) => describe(column, row[column.name])).join(', '))
      .join('; ');
  if (kind === 'day') return dayOrNone(value as string);
  if (kind === 'rich') return wordsOf(value as string);
  if (kind === 'number' || kind === 'money') return asTyped(value as number);
  return ([value].flat() as string[]).map((one) => options.find(([option]) => option === one)?.[1] ?? one).join(', ');
}

export const optionsOf = (labels: Record<string, string>): Option[] => Object.entries(labels);

export const definedFields = <Values>(fields: Fields<Values>): Field[] => fields.filter((field) => field !== false);
