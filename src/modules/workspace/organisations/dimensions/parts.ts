import type { Figures, Part } from '../../../../domain/arithmetic/figures.js';
import { FIGURE_FIELDS } from '../../../../formats/categories.js';
import type { DimensionCatalogue } from './dimension-catalogue.js';
import type { PartDto } from './part.dto.js';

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
