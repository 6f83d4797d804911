/** What an entry, or a part of one, reports. Only a percentage has a numerator and a denominator. */
export interface Figures {
  value?: number | null;
  numerator?: number | null;
  denominator?: number | null;
}

/** The share of an entry that falls in one category of each of some dimensions. */
export interface Part extends Figures {
  categoryIds: string[];
}

/** The dimensions that some categories belong to, in a fixed order. */
export type DimensionsOf = (categoryIds: readonly string[]) => string[];

/** Parts that name the same dimensions split the same total, each group in its own way. */
export const splitsOf = <P extends Part>(parts: readonly P[], dimensionsOf: DimensionsOf): P[][] => [
  ...Map.groupBy(parts, ({ categoryIds }) => dimensionsOf(categoryIds).join()).values(),
];
