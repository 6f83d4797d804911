import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { type RawBuilder, sql } from 'kysely';
import type { Division } from '../../../domain/arithmetic/breakdown.js';
import { countedOnce } from '../../../domain/arithmetic/counted-once.js';
import { Standings } from '../../../domain/arithmetic/standings.js';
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
import { dimensionNamed } from '../progress/breakdowns.js';
import { ProgressReader } from '../progress/progress-reader.js';
import { checkRange } from '../progress/progress.service.js';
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
    checkRange(query);
    const logframes = (await this.visible.in(scope, query.programId)).filter(({ inPortfolio }) => inPortfolio);
    const standards = await this.rows.page(LibraryIndicator, { organisationId }, query, ['name', 'code']);
    const split = query.by ? dimensionNamed(await this.dimensions.catalogue(organisationId), query.by) : undefined;
    return {
      inputs: [query, logframes, standards, split?.names],
      compute: async () => {
        const [linked, unlinked] = await this.transactions.snapshot(
          async () =>
            [
              await this.measureLinked(logframes, standards.items, query, split?.division),
              await this.findUnlinked(logframes, standards.items),
            ] as const,
        );
        return mapPage(standards, (standard) =>
          presentPortfolioItem(
            standard,
            {
              linked: linked.get(standard.id) ?? [],
              unlinked: logframes.filter(({ id }) => unlinked.has(standard.id + id)),
            },
            { categoryNames: split?.names, withRange: query.from !== undefined },
          ),
        );
      },
    };
  }

  /** Where an indicator with no link has a standard's name or code: the standard's id followed by the logframe's. */
  private async findUnlinked(logframes: VisibleLogframe[], standards: LibraryIndicator[]): Promise<Set<string>> {
    const folded = (column: string): RawBuilder<string> =>
      sql`lower(btrim(regexp_replace(${sql.ref(column)}, '\\s+', ' ', 'g')))`;
    const matching = (field: string): RawBuilder<unknown> => sql`
      select s.id::text || i.logframe_id as pair
      from indicators i join library_indicators s on ${folded(`s.${field}`)} = ${folded(`i.${field}`)}
      where ${anyOf(
        'i.logframe_id',
        logframes.map(({ id }) => id),
      )} and i.library_indicator_id is null
        and ${anyOf(
          's.id',
          standards.map(({ id }) => id),
        )}`;
    const { rows } = await sql<{ pair: string }>`${matching('name')} union ${matching('code')}`.execute(
      this.em.getKysely(),
    );
    return new Set(rows.map(({ pair }) => pair));
  }

  /** Each is first worked out over time by itself, exactly as in its own logframe. */
  private async measureLinked(
    logframes: VisibleLogframe[],
    standards: LibraryIndicator[],
    { asOf, from }: PortfolioQuery,
    split?: Division,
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
      const standings = new Standings(own, asOf, from);
      return countedOnce(own, standardOf).map((indicator) => ({
        id: indicator.id,
        baseline: indicator.baseline,
        unit: indicator.unit,
        logframe,
        progress: standings.progress(indicator),
        categories: split ? standings.divided(indicator, split) : [],
      }));
    });
    return Map.groupBy(measured.flat(), ({ id }) => standardOf.get(id) ?? null);
  }
}
