import { Injectable } from '@nestjs/common';
import type { Day } from '../../formats/days.js';
import { Transactions } from '../../platform/database/transactions.js';
import { invalid, notFound } from '../../platform/http/problem.js';
import type { LogframeScope } from '../access/scope.js';
import { type DimensionCatalogue, findByName, listNames } from '../organisations/dimensions/dimension-catalogue.js';
import { DimensionsService } from '../organisations/dimensions/dimensions.service.js';
import { inTreeOrder } from '../results/result-tree.js';
import { actualsByCategory, type BreakdownBy } from './arithmetic/breakdown.js';
import { indicatorProgress, type ProgressInput } from './arithmetic/indicator-progress.js';
import { resultScores } from './arithmetic/result-scores.js';
import { Schedule } from './arithmetic/schedule.js';
import { reportedBy } from './arithmetic/timeline.js';
import { type IndicatorFacts, type PeriodRow, ProgressReader } from './progress-reader.js';
import type {
  AsOfQuery,
  CategoryProgressDto,
  IndicatorProgressDto,
  IndicatorProgressQuery,
  LogframeProgressDto,
} from './progress.dto.js';
import { showCategory, showScore, showStanding } from './show-progress.js';

const inputFor = (indicator: IndicatorFacts, asOf: Day): ProgressInput<PeriodRow> => ({
  indicator,
  tolerance: indicator.tolerance,
  schedule: new Schedule(indicator.periods, asOf),
  reports: reportedBy(indicator.reports, asOf),
});

function categoriesOf(
  { indicator, schedule, reports }: ProgressInput<PeriodRow>,
  catalogue: DimensionCatalogue,
  name: string,
): CategoryProgressDto[] {
  const dimension = findByName(catalogue.dimensions, name);
  if (!dimension)
    throw invalid('by', `must name a dimension of the organisation; it has ${listNames(catalogue.dimensions)}`);
  const by: BreakdownBy = {
    dimensionId: dimension.id,
    categoryIds: dimension.categories.map(({ id }) => id),
    dimensionsOf: (ids) => catalogue.dimensionIds(ids),
  };
  return actualsByCategory(indicator, schedule, reports, by).map((category) =>
    showCategory(indicator.measure, dimension, schedule.periods, category),
  );
}

@Injectable()
export class ProgressService {
  constructor(
    private readonly transactions: Transactions,
    private readonly reader: ProgressReader,
    private readonly dimensions: DimensionsService,
  ) {}

  async ofLogframe({ logframeId }: LogframeScope, { asOf }: AsOfQuery): Promise<LogframeProgressDto> {
    const logframeIds = [logframeId];
    const [unordered, indicators] = await this.transactions.snapshot(
      async () => [await this.reader.results(logframeIds), await this.reader.indicators({ logframeIds })] as const,
    );
    const results = inTreeOrder(unordered);
    const standings = indicators.map((indicator) => ({
      indicator,
      progress: indicatorProgress(inputFor(indicator, asOf)),
    }));
    const scores = resultScores(
      results,
      standings.map(({ indicator, progress }) => ({ resultId: indicator.resultId, score: progress.score })),
    );
    const byResult = Map.groupBy(standings, ({ indicator }) => indicator.resultId);
    return {
      asOf,
      results: results.map((result) => showScore(result, scores.get(result.id))),
      indicators: results
        .flatMap(({ id }) => byResult.get(id) ?? [])
        .map(({ indicator, progress }) => showStanding(indicator, progress)),
    };
  }

  async ofIndicator(
    { organisationId, logframeId }: LogframeScope,
    id: string,
    { asOf, by }: IndicatorProgressQuery,
  ): Promise<IndicatorProgressDto> {
    const selection = { logframeIds: [logframeId], indicatorIds: [id], withBreakdowns: by !== undefined };
    const [[indicator], catalogue] = await this.transactions.snapshot(
      async () =>
        [await this.reader.indicators(selection), by ? await this.dimensions.catalogue(organisationId) : null] as const,
    );
    if (!indicator) throw notFound('indicator');
    const input = inputFor(indicator, asOf);
    return {
      asOf,
      ...showStanding(indicator, indicatorProgress(input)),
      categories: by && catalogue ? categoriesOf(input, catalogue, by) : undefined,
    };
  }
}
