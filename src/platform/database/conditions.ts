type Given<T> = { [Key in keyof T]?: Exclude<T[Key], undefined> };

/** The fields that have a value, for filters that may be left out. */
export const given = <T extends object>(fields: T): Given<T> =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Given<T>;

/** A range that includes both ends, either of which may be left out. */
export const between = <T>(from?: T, to?: T): { $gte?: T; $lte?: T } | undefined =>
  from === undefined && to === undefined ? undefined : given({ $gte: from, $lte: to });

/** A LIKE pattern that matches exactly this text. */
export const literalPattern = (text: string): string => text.replace(/[\\%_]/g, '\\$&');

export const containsPattern = (text: string): string => `%${literalPattern(text)}%`;
