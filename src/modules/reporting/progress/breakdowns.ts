import { byCategory, bySite, type Division } from '../../../domain/arithmetic/breakdown.js';
import type { Standings } from '../../../domain/arithmetic/standings.js';
import { invalid } from '../../../platform/http/problem.js';
import {
  type DimensionCatalogue,
  findByName,
  listNames,
} from '../../workspace/organisations/dimensions/dimension-catalogue.js';
import type { Category, Dimension } from '../../workspace/organisations/dimensions/dimension.entity.js';
import type { IndicatorFacts, PeriodRow } from './progress-reader.js';
import type { CategoryProgressDto } from './progress.dto.js';
import { presentRows } from './progress.presenter.js';

/** Some categories of one dimension, and how figures are divided among them. */
export interface CategoryDivision {
  names: string[];
  division: Division;
}

export function divisionBy(
  catalogue: DimensionCatalogue,
  dimension: Dimension,
  categories: readonly Category[] = dimension.categories,
): CategoryDivision {
  return {
    names: categories.map(({ name }) => name),
    division: byCategory({
      dimensionId: dimension.id,
      categoryIds: categories.map(({ id }) => id),
      dimensionsOf: (ids) => catalogue.dimensionIds(ids),
      overlapping: new Set(catalogue.dimensions.filter(({ overlapping }) => overlapping).map(({ id }) => id)),
    }),
  };
}

export function dimensionNamed(catalogue: DimensionCatalogue, name: string): CategoryDivision {
  const dimension = findByName(catalogue.dimensions, name);
  if (!dimension)
    throw invalid('by', `must name a dimension of the organisation; it has ${listNames(catalogue.dimensions)}`);
  return divisionBy(catalogue, dimension);
}

export const categoryRows = (
  standings: Standings<PeriodRow>,
  indicator: IndicatorFacts,
  { names, division }: CategoryDivision,
): CategoryProgressDto[] => presentRows(indicator.measure, names, standings.divided(indicator, division));

export function siteRows(standings: Standings<PeriodRow>, indicator: IndicatorFacts): CategoryProgressDto[] {
  const sites = [...standings.sitesOf(indicator)].sort(([a], [b]) => a.localeCompare(b, 'en'));
  return categoryRows(standings, indicator, {
    names: sites.map(([, name]) => name),
    division: bySite(sites.map(([key]) => key)),
  });
}
