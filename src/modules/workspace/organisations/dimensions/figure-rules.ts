import { type Figures, type Part, splitsOf } from '../../../../domain/arithmetic/figures.js';
import { Exact, overshoots, repeatsFraction, roundPercent, sum } from '../../../../domain/exact.js';
import { isRate, multiplierOf, type Scale } from '../../../../domain/indicator-kind.js';
import { findRepeatedName } from '../../../../domain/text.js';
import { FIGURE_FIELDS } from '../../../../formats/categories.js';
import type { FieldError } from '../../../../platform/http/problem.js';
import { type DimensionCatalogue, findByName, listNames } from './dimension-catalogue.js';
import type { PartDto } from './part.dto.js';
import { toParts } from './parts.js';

// What a figure and its breakdown are held to, in an entry or in a target.

export const holdsFigure = ({ value, numerator }: Figures): boolean => value != null || numerator != null;

export const under = (prefix: string, faults: FieldError[]): FieldError[] =>
  faults.map(({ field, message }) => ({ field: prefix + field, message }));

function rateFaults({ value, numerator, denominator }: Figures, per: number): FieldError[] {
  if (denominator == null)
    return numerator == null ? [] : [{ field: 'denominator', message: 'is required with a numerator' }];
  if (denominator <= 0) return [{ field: 'denominator', message: 'must be above zero' }];
  if (numerator == null)
    return value == null ? [{ field: 'numerator', message: 'is required with a denominator' }] : [];
  if (value == null || repeatsFraction(value, numerator, denominator, per)) return [];
  const worked = roundPercent(new Exact(numerator).times(per).div(denominator));
  return [{ field: 'value', message: `disagrees with ${numerator} of ${denominator}, which is ${String(worked)}` }];
}

export function figureFaults(scale: Scale, figures: Figures): FieldError[] {
  const { measure } = scale;
  if (isRate(measure)) return rateFaults(figures, multiplierOf(scale));
  const message =
    measure === 'number' ? 'is only for a percentage or an average' : 'is not for a qualitative indicator; use text';
  return FIGURE_FIELDS.filter((field) => figures[field] != null && (measure !== 'number' || field !== 'value')).map(
    (field) => ({ field, message }),
  );
}

function categoryFault(catalogue: DimensionCatalogue, categories: Record<string, string>): string | null {
  const repeated = findRepeatedName(Object.keys(categories));
  if (repeated !== undefined) return `names the dimension "${repeated}" twice`;
  const unknown = Object.entries(categories).find((names) => catalogue.categoryId(...names) === undefined);
  if (!unknown) return null;

  const dimension = findByName(catalogue.dimensions, unknown[0]);
  return dimension
    ? `names "${unknown[1]}", which is not a category of ${dimension.name}; it has ${listNames(dimension.categories)}`
    : `names "${unknown[0]}", which is not a dimension of the organisation; it has ${listNames(catalogue.dimensions)}`;
}

/** Why the parts do not fit in their total. Categories that overlap are never added, so each has the total to itself. */
export function excessFaults(
  { measure }: Scale,
  total: Figures,
  parts: readonly Part[],
  catalogue: DimensionCatalogue,
): string[] {
  const fields = measure === 'number' ? (['value'] as const) : (['numerator', 'denominator'] as const);
  const groups = splitsOf(parts, (ids) => catalogue.dimensionIds(ids)).flatMap((split) => [
    ...Map.groupBy(split, ({ categoryIds }) => categoryIds.filter((id) => catalogue.overlaps(id)).join()).values(),
  ]);
  return groups.flatMap((group) =>
    fields.flatMap((field) => {
      const [limit, together] = [total[field], sum(group.map((part) => part[field] ?? 0))];
      if (limit == null || !overshoots(together, limit)) return [];
      const by = Object.keys(catalogue.names(group[0]?.categoryIds ?? [])).join(' and ');
      const comesTo = group.length > 1 ? 'adds up to' : 'has a part of';
      return [`by ${by} ${comesTo} ${together.toFixed()}, beyond the total ${field} of ${limit}`];
    }),
  );
}

/** What is wrong with the parts of a total. `field` is what the request calls them. */
export function breakdownFaults(
  scale: Scale,
  total: Figures,
  breakdown: readonly PartDto[] | null | undefined,
  catalogue: DimensionCatalogue,
  field = 'breakdown',
): FieldError[] {
  if (!breakdown?.length) return [];
  if (scale.measure === 'qualitative') return [{ field, message: 'is not for a qualitative indicator' }];
  const faults = breakdown.flatMap((part, index) => {
    const unknown = categoryFault(catalogue, part.categories);
    return under(`${field}[${index}].`, [
      ...(unknown === null ? [] : [{ field: 'categories', message: unknown }]),
      ...(holdsFigure(part) ? figureFaults(scale, part) : [{ field: 'value', message: 'is required' }]),
    ]);
  });
  if (faults.length > 0) return faults;
  const parts = toParts(catalogue, breakdown) ?? [];
  if (new Set(parts.map(({ categoryIds }) => categoryIds.join())).size < parts.length)
    return [{ field, message: 'has two parts with the same categories' }];
  return excessFaults(scale, total, parts, catalogue).map((message) => ({ field, message }));
}
