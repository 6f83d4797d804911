import { Injectable } from '@nestjs/common';
import type { BreakdownBy } from '../../../domain/arithmetic/breakdown.js';
import { Standings } from '../../../domain/arithmetic/standings.js';
import { Transactions } from '../../../platform/database/transactions.js';
import { invalid, notFound } from '../../../platform/http/problem.js';
import type { LogframeScope } from '../../identity/access/scope.js';
import {
  type DimensionCatalogue,
  findByName,
  listNames,
} from '../../workspace/organisations/dimensions/dimension-catalogue.js';
import type { Dimension } from '../../workspace/organisations/dimensions/dimension.entity.js';
import { DimensionsService } from '../../workspace/organisations/dimensions/dimensions.service.js';
import { ProgressReader } from './progress-reader.js';
import type { AsOfQuery, IndicatorProgressDto, IndicatorProgressQuery, LogframeProgressDto } from './progress.dto.js';
import { presentCategory, presentLogframe, presentStanding } from './progress.presenter.js';

export function breakdownBy(catalogue: DimensionCatalogue, name: string): BreakdownBy & { dimension: Dimension } {
  const dimension = findByName(catalogue.dimensions, name);
  if (!dimension)
    throw invalid('by', `must name a dimension of the organisation; it has ${listNames(catalogue.dimensions)}`);
  return {
    dimension,
    dimensionId: dimension.id,
    categoryIds: dimension.categories.map(({ id }) => id),
    dimensionsOf: (ids) => catalogue.dimensionIds(ids),
  };
}

@Injectable()
export class ProgressService {
  constructor(
    private readonly transactions: Transactions,
    private readonly reader: ProgressReader,
    private readonly dimensions: DimensionsService,
  ) {}

  async ofLogframe(
    { logframeId }: Pick<LogframeScope, 'logframeId'>,
    { asOf }: AsOfQuery,
  ): Promise<LogframeProgressDto> {
    const logframeIds = [logframeId];
    const [unordered, indicators] = await this.transactions.snapshot(
      async () => [await this.reader.results(logframeIds), await this.reader.indicators({ logframeIds })] as const,
    );
    return presentLogframe(unordered, indicators, new Standings(indicators, asOf));
  }

  async ofIndicator(
    { organisationId, logframeId }: LogframeScope,
    id: string,
    { asOf, by }: IndicatorProgressQuery,
  ): Promise<IndicatorProgressDto> {
    const selection = { logframeIds: [logframeId], indicatorIds: [id], withBreakdowns: by !== undefined };
    const [indicators, catalogue] = await this.transactions.snapshot(
      async () =>
        [await this.reader.indicators(selection), by ? await this.dimensions.catalogue(organisationId) : null] as const,
    );
    const indicator = indicators.find((candidate) => candidate.id === id);
    if (!indicator) throw notFound('indicator');
    const standings = new Standings(indicators, asOf);
    const standing = presentStanding(indicator, standings.progress(indicator));
    const split = by && catalogue ? breakdownBy(catalogue, by) : undefined;
    const categories =
      split &&
      standings
        .byCategory(indicator, split)
        .map((category) => presentCategory(indicator.measure, split.dimension, standing.periods, category));
    return { asOf, ...standing, categories };
  }
}
