export type Categories = Record<string, string>;

const PART = 'part:';

/** Names one part of a breakdown, as a column of a grid or a field of a form. */
export const partKey = (categories: Categories): string => PART + JSON.stringify(Object.entries(categories).sort());

export const categoriesIn = (key: string): Categories | undefined =>
  key.startsWith(PART) ? Object.fromEntries(JSON.parse(key.slice(PART.length)) as [string, string][]) : undefined;
