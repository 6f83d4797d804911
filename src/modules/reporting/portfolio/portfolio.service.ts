import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import type { BreakdownBy } from '../../../domain/arithmetic/breakdown.js';
import { countedOnce } from '../../../domain/arithmetic/counted-once.js';
import { Standings } from '../../../domain/arithmetic/standings.js';
import type { Day } from '../../../domain/days.js';
import type { Cacheable } from '../../../platform/cache/cached-responses.js';
import { mapInSlices } from '../../../platform/chunks.js';
import { anyOf, queries } from '../../../platform/database/queries.js';
import { Rows } from '../../../platform/database/rows.js';
import { Transactions } from '../../../platform/database/transactions.js';
import { mapPage, type Page } from '../../../platform/http/paging.js';
import type { OrganisationScope } from '../../identity/access/scope.js';
import type { Indicator } from '../../planning/indicators/indicator.entity.js';
import { LibraryIndicator } from '../../planning/library/library-indicator.entity.js';
import { DimensionsService } from '../../workspace/organisations/dimensions/dimensions.service.js';
import { ProgressReader } from '../progress/progress-reader.js';
import { breakdownBy } from '../progress/progress.service.js';
import type { PortfolioItemDto, PortfolioQuery } from './portfolio.dto.js';
import { type Linked, presentPortfolioItem } from './portfolio.presenter.js';
import { type VisibleLogframe, VisibleLogframes } from './visible-logframes.js';

@Injectable()
export class PortfolioService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly transactions: Transactions,
    private readonly visible: VisibleLogframes,
    private readonly reader: ProgressReader,
    private readonly dimensions: DimensionsService,
  ) {}

  /** Its inputs are the logframes that this caller may read, so nobody is served another's total. */
  async list(scope: OrganisationScope, query: PortfolioQuery): Promise<Cacheable<Page<PortfolioItemDto>>> {
    const { organisationId } = scope;
    const logframes = await this.visible.in(scope, query.programId);
    const standards = await this.rows.page(LibraryIndicator, { organisationId }, query, ['name', 'code']);
    const split = query.by ? breakdownBy(await this.dimensions.catalogue(organisationId), query.by) : undefined;
    return {
      inputs: [query, logframes, standards, split?.dimension],
      compute: async () => {
        const linked = await this.transactions.snapshot(() =>
          this.measureLinked(logframes, standards.items, query.asOf, split),
        );
        return mapPage(standards, (standard) =>
          presentPortfolioItem(standard, linked.get(standard.id) ?? [], split?.dimension),
        );
      },
    };
  }

  /** Each is first worked out over time by itself, exactly as in its own logframe. */
  private async measureLinked(
    logframes: VisibleLogframe[],
    standards: LibraryIndicator[],
    asOf: Day,
    split?: BreakdownBy,
  ): Promise<Map<string | null, Linked[]>> {
    const logframeIds = logframes.map(({ id }) => id);
    const links = await queries<{ indicators: Indicator }>(this.em)
      .selectFrom('indicators')
      .select(['id', 'libraryIndicatorId'])
      .where(anyOf('logframeId', logframeIds))
      .where(
        anyOf(
          'libraryIndicatorId',
          standards.map(({ id }) => id),
        ),
      )
      .execute();
    const standardOf = new Map(links.map(({ id, libraryIndicatorId }) => [id, libraryIndicatorId]));
    const indicators = await this.reader.indicators({
      logframeIds,
      indicatorIds: [...standardOf.keys()],
      withBreakdowns: split !== undefined,
    });

    const byLogframe = Map.groupBy(indicators, ({ logframeId }) => logframeId);
    const measured = await mapInSlices(logframes, (logframe) => {
      const own = byLogframe.get(logframe.id) ?? [];
      const standings = new Standings(own, asOf);
      return countedOnce(own, standardOf).map((indicator) => ({
        id: indicator.id,
        baseline: indicator.baseline,
        logframe,
        progress: standings.progress(indicator),
        categories: split ? standings.byCategory(indicator, split) : [],
      }));
    });
    return Map.groupBy(measured.flat(), ({ id }) => standardOf.get(id) ?? null);
  }
}
