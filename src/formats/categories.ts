import { MAX_DIMENSIONS_IN_PART, NAME_MAX } from '../domain/limits.js';

/** One category from each of some dimensions. */
export type Categories = [dimension: string, category: string][];

const escape = (name: string): string => name.replace(/[\\:|]/g, '\\$&');

/** As a column heading: `Sex: Female | Age: 15-24`. */
export const formatCategories = (categories: Categories): string =>
  categories.map((pair) => pair.map(escape).join(': ')).join(' | ');

const splitAt = (text: string, separator: ':' | '|'): string[] =>
  text.match(new RegExp(String.raw`(?:\\.|[^\\${separator}])+`, 'gs')) ?? [];

/** Null if the text is not of that form. */
export function parseCategories(text: string): Categories | null {
  const pairs = splitAt(text, '|').map((pair) =>
    splitAt(pair, ':').map((name) => name.trim().replace(/\\(.)/gs, '$1')),
  );
  const isSound =
    pairs.length > 0 &&
    pairs.length <= MAX_DIMENSIONS_IN_PART &&
    pairs.every((pair) => pair.length === 2 && pair.every((name) => name !== '' && name.length <= NAME_MAX));
  return isSound ? (pairs as Categories) : null;
}

export const FIGURE_FIELDS = ['value', 'numerator', 'denominator'] as const;

export type FigureField = (typeof FIGURE_FIELDS)[number];

/** The heading of the column that holds one figure of one part. */
export const partHeading = (categories: Categories, field: FigureField): string =>
  formatCategories(categories) + (field === 'value' ? '' : ` [${field}]`);

export function splitPartHeading(heading: string): { name: string; field: FigureField } {
  const [, name = heading, field = 'value'] = /^(.*?) *[[(](numerator|denominator)[\])]$/is.exec(heading) ?? [];
  return { name, field: field.toLowerCase() as FigureField };
}
