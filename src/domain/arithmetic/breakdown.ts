import { sum } from '../exact.js';
import { isRate, type Scale } from '../indicator-kind.js';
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

/** Whether its parts must be combined over other dimensions to give a figure for one category. */
const isCrossed = (split: readonly Part[]): boolean => (split[0]?.categoryIds.length ?? 0) > 1;

export function byCategory(by: BreakdownBy): Division {
  const overlap = by.overlapping.has(by.dimensionId);
  const splits = new WeakMap<object, Part[]>();
  const splitOf = ({ measure }: Scale, breakdown: Part[] | null | undefined): Part[] => {
    if (!breakdown) return [];
    const split = splits.get(breakdown) ?? splitFor(breakdown, by);
    splits.set(breakdown, split);
    // A rate for young women, with nothing to weight it by, says nothing of all women.
    return isRate(measure) && isCrossed(split) && split.some(({ denominator }) => denominator == null) ? [] : split;
  };
  const inCategory = (scale: Scale, split: Part[], id: string): Tally =>
    tallyOf(
      scale,
      split.filter(({ categoryIds }) => categoryIds.includes(id)),
    );
  return {
    overlap,
    sharesOf: (scale) => [
      ...by.categoryIds.map(
        (id) =>
          ({ report }: Entry) =>
            inCategory(scale, splitOf(scale, report.breakdown), id),
      ),
      ({ report, tally }) => {
        const split = splitOf(scale, report.breakdown);
        return overlap && split.length > 0 ? Tally.EMPTY : tally.remainderAfter(tallyOf(scale, split), scale.measure);
      },
    ],
    targetOf(scale, { target, targetBreakdown }, row) {
      const [id, split] = [by.categoryIds[row], splitOf(scale, targetBreakdown)];
      // A target for young women is not the target for all women, unless such parts make up the whole.
      const isWhole = scale.measure === 'number' && target !== null && tallyOf(scale, split).size('number').eq(target);
      if (id === undefined || (isCrossed(split) && !isWhole)) return null;
      return inCategory(scale, split, id).toActual(scale).value?.toNumber() ?? null;
    },
  };
}

/** `sites` are as `Entry.site` spells them. */
export const bySite = (sites: readonly string[]): Division => ({
  overlap: false,
  sharesOf: () => [...sites, ''].map((site) => (entry: Entry) => (entry.site === site ? entry.tally : Tally.EMPTY)),
  targetOf: () => null,
});
