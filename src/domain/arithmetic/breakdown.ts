import { sum } from '../exact.js';
import type { Scale } from '../indicator-kind.js';
import type { Entry } from './entries.js';
import { type DimensionsOf, type Part, splitsOf, type TargetPeriod } from './figures.js';
import { Tally } from './tally.js';

/** A way to divide an indicator's figures into rows. The last row is for what is left unspecified. */
export interface Division {
  /** Whether someone can be in several rows, which then must never be added. */
  overlap: boolean;
  /** For each row, what an entry has in it. */
  sharesOf(scale: Scale): ((entry: Entry) => Tally)[];
  targetOf(scale: Scale, period: TargetPeriod, row: number): number | null;
}

export interface BreakdownBy {
  dimensionId: string;
  categoryIds: readonly string[];
  dimensionsOf: DimensionsOf;
  /** The ids of the organisation's dimensions whose categories overlap. */
  overlapping: ReadonlySet<string>;
}

/**
 * The split with the fewest dimensions that has the wanted one. Of two such, the one that accounts for more. Its parts
 * get added over its other dimensions, so none of those may overlap.
 */
function splitFor(
  breakdown: Part[] | null | undefined,
  { dimensionId, dimensionsOf, overlapping }: BreakdownBy,
): Part[] {
  const candidates = splitsOf(breakdown ?? [], dimensionsOf)
    .map((parts) => ({
      parts,
      dimensions: dimensionsOf(parts[0]?.categoryIds ?? []),
      covered: sum(parts.map(({ denominator, value }) => denominator ?? value ?? 0)).abs(),
    }))
    .filter(({ dimensions }) => dimensions.includes(dimensionId))
    .filter(({ dimensions }) => dimensions.every((id) => id === dimensionId || !overlapping.has(id)))
    .sort((a, b) => a.dimensions.length - b.dimensions.length || b.covered.cmp(a.covered));
  return candidates[0]?.parts ?? [];
}

const tallyOf = (scale: Scale, parts: readonly Part[]): Tally =>
  Tally.total(parts.map((part) => Tally.of(scale, part)));

export function byCategory(by: BreakdownBy): Division {
  const overlap = by.overlapping.has(by.dimensionId);
  const splits = new WeakMap<object, Part[]>();
  const splitOf = (breakdown: Part[] | null | undefined): Part[] => {
    if (breakdown && !splits.has(breakdown)) splits.set(breakdown, splitFor(breakdown, by));
    return (breakdown && splits.get(breakdown)) ?? [];
  };
  const inCategory = (scale: Scale, breakdown: Part[] | null | undefined, id: string): Tally =>
    tallyOf(
      scale,
      splitOf(breakdown).filter(({ categoryIds }) => categoryIds.includes(id)),
    );
  return {
    overlap,
    sharesOf: (scale) => [
      ...by.categoryIds.map(
        (id) =>
          ({ report }: Entry) =>
            inCategory(scale, report.breakdown, id),
      ),
      ({ report, tally }) => {
        const split = splitOf(report.breakdown);
        return overlap && split.length > 0 ? Tally.EMPTY : tally.remainderAfter(tallyOf(scale, split), scale.measure);
      },
    ],
    targetOf(scale, { targetBreakdown }, row) {
      const id = by.categoryIds[row];
      return id === undefined
        ? null
        : (inCategory(scale, targetBreakdown, id).toActual(scale).value?.toNumber() ?? null);
    },
  };
}

/** `sites` are as `Entry.site` spells them. */
export const bySite = (sites: readonly string[]): Division => ({
  overlap: false,
  sharesOf: () => [...sites, ''].map((site) => (entry: Entry) => (entry.site === site ? entry.tally : Tally.EMPTY)),
  targetOf: () => null,
});
