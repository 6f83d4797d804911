import { Injectable } from '@nestjs/common';
import { Standings } from '../../../domain/arithmetic/standings.js';
import { Transactions } from '../../../platform/database/transactions.js';
import { invalid, notFound } from '../../../platform/http/problem.js';
import type { LogframeScope } from '../../identity/access/scope.js';
import { DimensionsService } from '../../workspace/organisations/dimensions/dimensions.service.js';
import { categoryRows, dimensionNamed, siteRows } from './breakdowns.js';
import { ProgressReader } from './progress-reader.js';
import type {
  IndicatorProgressDto,
  IndicatorProgressQuery,
  LogframeProgressDto,
  ProgressQuery,
} from './progress.dto.js';
import { presentLogframe, presentStanding } from './progress.presenter.js';

export function checkRange({ asOf, from }: ProgressQuery): void {
  if (from && from > asOf) throw invalid('from', `must not be after asOf, ${asOf}`);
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
    query: ProgressQuery,
  ): Promise<LogframeProgressDto> {
    checkRange(query);
    const logframeIds = [logframeId];
    const [unordered, indicators] = await this.transactions.snapshot(
      async () => [await this.reader.results(logframeIds), await this.reader.indicators({ logframeIds })] as const,
    );
    return presentLogframe(unordered, indicators, new Standings(indicators, query.asOf, query.from));
  }

  async ofIndicator(
    { organisationId, logframeId }: LogframeScope,
    id: string,
    { asOf, from, by, bySite }: IndicatorProgressQuery,
  ): Promise<IndicatorProgressDto> {
    checkRange({ asOf, from });
    const selection = { logframeIds: [logframeId], indicatorIds: [id], withBreakdowns: by !== undefined };
    const [indicators, catalogue] = await this.transactions.snapshot(
      async () =>
        [await this.reader.indicators(selection), by ? await this.dimensions.catalogue(organisationId) : null] as const,
    );
    const indicator = indicators.find((candidate) => candidate.id === id);
    if (!indicator) throw notFound('indicator');
    const standings = new Standings(indicators, asOf, from);
    const dimension = by && catalogue ? dimensionNamed(catalogue, by) : undefined;
    return {
      asOf,
      ...presentStanding(indicator, standings.progress(indicator)),
      categories: dimension && categoryRows(standings, indicator, dimension),
      sites: bySite ? siteRows(standings, indicator) : undefined,
    };
  }
}
