type Defined<T> = { [Key in keyof T]?: Exclude<T[Key], undefined> };

/** The fields that have a value, for filters that may be left out. */
export const omitUndefined = <T extends object>(fields: T): Defined<T> =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Defined<T>;

/** A range that includes both ends, either of which may be left out. */
export const between = <T>(from?: T, to?: T): { $gte?: T; $lte?: T } | undefined =>
  from === undefined && to === undefined ? undefined : omitUndefined({ $gte: from, $lte: to });

/** Whether a column has a value, for a yes-or-no filter that may be left out. */
export const isSet = (wanted?: boolean): { $ne: null } | null | undefined =>
  wanted === undefined ? undefined : wanted ? { $ne: null } : null;

/** A LIKE pattern that matches exactly this text. */
export const literalPattern = (text: string): string => text.replace(/[\\%_]/g, '\\$&');

export const containsPattern = (text: string): string => `%${literalPattern(text)}%`;
