import { type Figures, type Part, splitsOf } from '../../../../domain/arithmetic/figures.js';
import { Tally } from '../../../../domain/arithmetic/tally.js';
import { type Exact, isFigure, sum } from '../../../../domain/exact.js';
import type { Scale } from '../../../../domain/indicator-kind.js';
import type { DimensionCatalogue } from './dimension-catalogue.js';
import { presentFigures } from './parts.js';

// What becomes of a stored breakdown when categories are merged or removed.

/** What is about to happen to the categories of one dimension. */
export interface CategoryChanges {
  /** The organisation's dimensions as they were. */
  catalogue: DimensionCatalogue;
  dimensionId: string;
  overlapping: boolean;
  /** For each category that is merged away, the one that takes its figures. */
  mergedInto: ReadonlyMap<string, string>;
  removed: ReadonlySet<string>;
}

/** Null unless all are counts, or all are fractions. A rate with no denominator cannot be added. */
function addUp(scale: Scale, parts: readonly Part[]): Figures | null {
  const tallies = parts.map((part) => Tally.of(scale, part));
  if (tallies.some(({ isEmpty }) => isEmpty)) return null;
  const { value, fraction } = Tally.total(tallies).toActual(scale);
  const figures: Figures =
    scale.measure === 'number'
      ? { value: value?.toNumber() }
      : { numerator: fraction?.numerator.toNumber(), denominator: fraction?.denominator.toNumber() };
  if (!Object.values(figures).every(isFigure)) return null;
  return parts.length === 1 ? presentFigures(parts[0] as Part) : figures;
}

const withSameCategories = (parts: readonly Part[]): [Part, ...Part[]][] =>
  [...Map.groupBy(parts, ({ categoryIds }) => categoryIds.join()).values()] as [Part, ...Part[]][];

/** Null if two parts would become one, and cannot be added. */
export function mergeCategories(
  scale: Scale,
  parts: readonly Part[],
  { mergedInto, overlapping }: CategoryChanges,
): Part[] | null {
  const relabelled = parts.map((part) => ({
    ...part,
    categoryIds: part.categoryIds.map((id) => mergedInto.get(id) ?? id).sort(),
  }));
  const merged = withSameCategories(relabelled).map((group) => {
    if (group.length === 1) return group[0];
    const figures = overlapping ? null : addUp(scale, group);
    return figures && { categoryIds: group[0].categoryIds, ...figures };
  });
  return merged.every((part) => part !== null) ? merged : null;
}

const coverageOf = (split: readonly Part[]): Exact =>
  sum(split.map(({ denominator, value }) => denominator ?? value ?? 0)).abs();

/** Whether figures by the dimensions that `split` has beside the changing one are read from another split. */
function isSaidElsewhere(split: Part[], splits: Part[][], { catalogue, dimensionId }: CategoryChanges): boolean {
  const others = catalogue.dimensionIds(split[0]?.categoryIds ?? []).filter((id) => id !== dimensionId);
  return splits.some((rival) => {
    const ids = rival[0]?.categoryIds ?? [];
    const extra = ids.filter((id) => !others.includes(catalogue.dimensionOf(id)));
    if (rival === split || ids.length - extra.length < others.length) return false;
    const isAsCoarse = extra.length === 1 && !extra.some((id) => catalogue.overlaps(id));
    return extra.length === 0 || (isAsCoarse && coverageOf(rival).gt(coverageOf(split)));
  });
}

/** The split without the changing dimension: one by sex and age becomes one by sex. */
function collapse(scale: Scale, split: readonly Part[], { catalogue, dimensionId }: CategoryChanges): Part[] {
  const relabelled = split.map((part) => ({
    ...part,
    categoryIds: part.categoryIds.filter((id) => catalogue.dimensionOf(id) !== dimensionId),
  }));
  return withSameCategories(relabelled).flatMap((group) => {
    const figures = addUp(scale, group);
    return figures ? [{ categoryIds: group[0].categoryIds, ...figures }] : [];
  });
}

/** Drops the parts that name a removed category, and keeps what they said of other dimensions. */
export function removeCategories(scale: Scale, parts: readonly Part[], changes: CategoryChanges): Part[] {
  const splits = splitsOf(parts, (ids) => changes.catalogue.dimensionIds(ids));
  return splits.flatMap((split) => {
    const left = split.filter(({ categoryIds }) => !categoryIds.some((id) => changes.removed.has(id)));
    const speaksForOthers = !changes.overlapping && split.some(({ categoryIds }) => categoryIds.length > 1);
    if (left.length === split.length || !speaksForOthers || isSaidElsewhere(split, splits, changes)) return left;
    const collapsed = collapse(scale, split, changes);
    // With nothing to stand before it, what is left would be read as the whole of each other category.
    return collapsed.length > 0 ? [...collapsed, ...left] : [];
  });
}
