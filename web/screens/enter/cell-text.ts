import type { Schemas } from '../../api/types.js';
import type { Cells } from '../../drafts/draft.js';
import { categoriesIn, partKey } from '../../editors/part-keys.js';
import type { NumberTyping } from '../../locale/numbers.js';
import { isRate, NIL, type Row } from './grid-model.js';

export type Reading = { value: number | null; doubt?: string } | { fault: string };

/** How many times its target a figure must be to look like a slip of the finger. */
const SUSPECT_MULTIPLE = 10;

export const isNil = (text: string): boolean => text.trim().toLowerCase() === NIL;

/** What a cell shows while it has no draft. */
export function storedText({ entry, indicator }: Row, key: string, { write }: NumberTyping): string {
  if (!entry) return '';
  if (key === 'comment') return entry.comment ?? '';
  if (key === 'value' && entry.nil) return NIL;
  if (key === 'value' && indicator.measure === 'qualitative') return entry.text ?? '';
  const part = entry.breakdown?.find(({ categories }) => partKey(categories) === key);
  const figure = categoriesIn(key) ? part?.value : entry[key as 'value' | 'numerator' | 'denominator'];
  return figure == null ? '' : write(figure);
}

export const holdsNumber = ({ indicator }: Row, key: string, text: string): boolean =>
  key !== 'comment' && !(key === 'value' && (isNil(text) || indicator.measure === 'qualitative'));

function doubtAbout({ indicator: { measure, period } }: Row, value: number, hasSign: boolean): string | undefined {
  const target = period.target ?? 0;
  if (measure === 'percentage' && !hasSign && value > 0 && value < 1 && target > 1) return 'This is less than 1%';
  if (target > 0 && value >= target * SUSPECT_MULTIPLE) return 'This is far above the target';
  return undefined;
}

export function readCell(row: Row, key: string, text: string, { read }: NumberTyping): Reading {
  if (text.trim() === '') return { value: null };
  const isFraction = key === 'numerator' || key === 'denominator';
  const hasSign = text.includes('%');
  if (hasSign && (isFraction || row.indicator.measure !== 'percentage')) return { fault: 'This is not a percentage' };
  const typed = read(text.replace(/^\s*%|%\s*$/, ''));
  if ('fault' in typed) return typed;
  const value = Number(typed.plain);
  return { value, doubt: typed.doubt ?? (isFraction ? undefined : doubtAbout(row, value, hasSign)) };
}

type Figures = Omit<Schemas['SavedEntryDto'], 'indicatorId' | 'date'>;

/** The fields that a row's draft changes, or by column why it cannot be sent. */
export function changesOf(row: Row, cells: Cells, typing: NumberTyping): { changes: Figures; faults: Cells } {
  const [changes, faults]: [Figures, Cells] = [{}, {}];
  const parts = new Map(row.entry?.breakdown?.map((part) => [partKey(part.categories), part]));
  for (const [key, text = ''] of Object.entries(cells)) {
    if (key === 'comment') changes.comment = text.trim() || null;
    if (key === 'value') changes.nil = isNil(text);
    if (key === 'value' && row.indicator.measure === 'qualitative')
      changes.text = isNil(text) ? null : text.trim() || null;
    else if (key === 'value' && changes.nil) changes.value = null;
    if (!holdsNumber(row, key, text)) continue;
    const [reading, categories] = [readCell(row, key, text, typing), categoriesIn(key)];
    if ('fault' in reading) faults[key] = reading.fault;
    else if (!categories) changes[key as 'value' | 'numerator' | 'denominator'] = reading.value;
    else {
      if (reading.value === null) parts.delete(key);
      else parts.set(key, { categories, value: reading.value });
      changes.breakdown = [...parts.values()];
    }
  }
  const { value, numerator, denominator, text, nil, breakdown } = { ...row.entry, ...changes };
  const isEmpty =
    !nil && (value ?? numerator ?? denominator ?? text) == null && !(isRate(row.indicator) && breakdown?.length);
  if (isEmpty && Object.keys(faults).length === 0)
    faults.value = breakdown?.length ? 'Give the total too' : `Give a figure, or type ${NIL}`;
  return { changes, faults };
}
