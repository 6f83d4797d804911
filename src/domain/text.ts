import { NAME_MAX } from './limits.js';

export const collapseSpaces = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** What two names share when they differ only in case, spacing or Unicode form. */
export const foldName = (name: string): string => collapseSpaces(name).normalize('NFC').toLowerCase();

export function findRepeatedName(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(foldName(name)).size);
}

/** Cuts to at most `max` UTF-16 units, never through a character. */
export const shorten = (text: string, max: number): string =>
  text.length <= max ? text : `${text.slice(0, max - 1).replace(/[\ud800-\udbff]$/, '')}…`;

/** A name from the code, for a message: `BudgetLine` becomes `budget line`. */
export const spacedWords = (name: string): string => name.replace(/\B(?=[A-Z])/g, ' ').toLowerCase();

export const quoteAll = (names: Iterable<string>): string => Array.from(names, (name) => `"${name}"`).join(', ');

export const joinNotes = (notes: readonly (string | null | undefined)[]): string | null =>
  [...new Set(notes.filter(Boolean))].join('\n') || null;

/** Text from a file, made to fit where a short name goes. */
export const asName = (text: string): string => shorten(collapseSpaces(text), NAME_MAX);
