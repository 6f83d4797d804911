import { type Figures, type Part, splitsOf } from '../../../domain/arithmetic/figures.js';
import { Exact, overshoots, percentOf, repeatsFraction, roundPercent, sum } from '../../../domain/exact.js';
import type { Measure } from '../../../domain/indicator-kind.js';
import { findRepeatedName } from '../../../domain/text.js';
import { FIGURE_FIELDS } from '../../../formats/categories.js';
import type { FieldError } from '../../../platform/http/problem.js';
import {
  type DimensionCatalogue,
  findByName,
  listNames,
} from '../../workspace/organisations/dimensions/dimension-catalogue.js';
import type { CreateEntryDto, PartDto } from './entry.dto.js';

type Report = Omit<CreateEntryDto, 'indicatorId' | 'date'>;

const holdsFigure = ({ value, numerator }: Figures): boolean => value != null || numerator != null;

const under = (prefix: string, faults: FieldError[]): FieldError[] =>
  faults.map(({ field, message }) => ({ field: prefix + field, message }));

function percentageFaults({ value, numerator, denominator }: Figures): FieldError[] {
  if (denominator == null)
    return numerator == null ? [] : [{ field: 'denominator', message: 'is required with a numerator' }];
  if (denominator <= 0) return [{ field: 'denominator', message: 'must be above zero' }];
  if (numerator == null)
    return value == null ? [{ field: 'numerator', message: 'is required with a denominator' }] : [];
  const worked = percentOf(new Exact(numerator), denominator);
  if (value == null || repeatsFraction(value, numerator, denominator)) return [];
  return [
    {
      field: 'value',
      message: `disagrees with ${numerator} of ${denominator}, which is ${String(roundPercent(worked))}`,
    },
  ];
}

function figureFaults(measure: Measure, figures: Figures): FieldError[] {
  if (measure === 'percentage') return percentageFaults(figures);
  const message = measure === 'number' ? 'is only for a percentage' : 'is not for a qualitative indicator; use text';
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

export const presentFigures = (figures: Figures): Figures =>
  Object.fromEntries(
    FIGURE_FIELDS.flatMap((field) => (figures[field] == null ? [] : [[field, figures[field]] as const])),
  );

/** The breakdown as it is stored: by id, and null if there is none. */
export function toParts(
  catalogue: DimensionCatalogue,
  breakdown: readonly PartDto[] | null | undefined,
): Part[] | null {
  if (!breakdown?.length) return null;
  return breakdown.map(({ categories, ...figures }) => ({
    categoryIds: Object.entries(categories)
      .flatMap((names) => catalogue.categoryId(...names) ?? [])
      .sort(),
    ...presentFigures(figures),
  }));
}

export const fromParts = (catalogue: DimensionCatalogue, parts: readonly Part[] | null): PartDto[] =>
  (parts ?? []).map(({ categoryIds, ...figures }) => ({ categories: catalogue.names(categoryIds), ...figures }));

function splitFaults(measure: Measure, total: Report, catalogue: DimensionCatalogue): FieldError[] {
  const parts = toParts(catalogue, total.breakdown) ?? [];
  if (new Set(parts.map(({ categoryIds }) => categoryIds.join())).size < parts.length) {
    return [{ field: 'breakdown', message: 'has two parts with the same categories' }];
  }
  const added = measure === 'number' ? (['value'] as const) : (['numerator', 'denominator'] as const);
  return splitsOf(parts, (ids) => catalogue.dimensionIds(ids)).flatMap((split) =>
    added.flatMap((field) => {
      const [limit, together] = [total[field], sum(split.map((part) => part[field] ?? 0))];
      if (limit == null || !overshoots(together, limit)) return [];
      const by = Object.keys(catalogue.names(split[0]?.categoryIds ?? [])).join(' and ');
      return [
        {
          field: 'breakdown',
          message: `by ${by} adds up to ${together.toFixed()}, beyond the entry's ${field} of ${limit}`,
        },
      ];
    }),
  );
}

function breakdownFaults(measure: Measure, report: Report, catalogue: DimensionCatalogue): FieldError[] {
  if (!report.breakdown?.length) return [];
  if (measure === 'qualitative') return [{ field: 'breakdown', message: 'is not for a qualitative indicator' }];
  if (measure === 'number' && report.value == null)
    return [{ field: 'value', message: 'is required with a breakdown, as its total' }];
  const faults = report.breakdown.flatMap((part, index) => {
    const unknown = categoryFault(catalogue, part.categories);
    return under(`breakdown[${index}].`, [
      ...(unknown === null ? [] : [{ field: 'categories', message: unknown }]),
      ...(holdsFigure(part) ? figureFaults(measure, part) : [{ field: 'value', message: 'is required' }]),
    ]);
  });
  return faults.length > 0 ? faults : splitFaults(measure, report, catalogue);
}

/** Everything that is wrong with an entry for an indicator of this measure, with `prefix` before each field's name. */
export function entryFaults(
  measure: Measure,
  report: Report,
  catalogue: DimensionCatalogue,
  prefix = '',
): FieldError[] {
  const faults = [...figureFaults(measure, report), ...breakdownFaults(measure, report, catalogue)];
  if (faults.length === 0 && !holdsFigure(report) && !report.text?.trim() && !report.breakdown?.length) {
    faults.push({
      field: measure === 'qualitative' ? 'text' : 'value',
      message: 'is required: the entry reports nothing',
    });
  }
  return under(prefix, faults);
}
