import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { between, literalPattern, omitUndefined } from '../../../platform/database/conditions.js';
import { anyOf, figure, queries } from '../../../platform/database/queries.js';
import { Rows } from '../../../platform/database/rows.js';
import { mapPage, type Page } from '../../../platform/http/paging.js';
import { invalidFields, notFound } from '../../../platform/http/problem.js';
import type { LogframeScope } from '../../identity/access/scope.js';
import { Indicator } from '../../planning/indicators/indicator.entity.js';
import { Period } from '../../planning/indicators/periods/period.entity.js';
import type { ReviewOutcomeDto } from '../../planning/logframes/review/review.dto.js';
import { Reviews } from '../../planning/logframes/review/reviews.js';
import { DimensionCatalogue } from '../../workspace/organisations/dimensions/dimension-catalogue.js';
import { DimensionsService } from '../../workspace/organisations/dimensions/dimensions.service.js';
import { fromParts, toParts } from '../../workspace/organisations/dimensions/parts.js';
import { entryFaults, periodFaults } from './entry-rules.js';
import type {
  CreateEntriesDto,
  CreateEntryDto,
  EntriesDto,
  EntriesQuery,
  EntryDto,
  UpdateEntryDto,
} from './entry.dto.js';
import { Entry } from './entry.entity.js';

const NO_DIMENSIONS = new DimensionCatalogue([]);

const toDto = (entry: Entry, catalogue: DimensionCatalogue): EntryDto => ({
  ...entry,
  breakdown: fromParts(catalogue, entry.breakdown),
});

@Injectable()
export class EntriesService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly dimensions: DimensionsService,
    private readonly reviews: Reviews,
  ) {}

  async list(scope: LogframeScope, query: EntriesQuery): Promise<Page<EntryDto>> {
    const { logframeId } = scope;
    const { indicatorId, status, from, to, site } = query;
    await this.rows.checkExists(Indicator, { logframeId }, indicatorId);
    const filters = omitUndefined({
      indicatorId,
      status,
      date: between(from, to),
      site: site && { $ilike: literalPattern(site) },
    });
    const page = await this.rows.page(Entry, { logframeId, ...filters }, query, ['site', 'text', 'comment']);
    const catalogue = await this.catalogueFor(scope, page.items);
    return mapPage(page, (entry) => toDto(entry, catalogue));
  }

  async get(scope: LogframeScope, id: string): Promise<EntryDto> {
    return this.present(scope, await this.rows.get(Entry, { logframeId: scope.logframeId, id }));
  }

  async create(scope: LogframeScope, body: CreateEntryDto): Promise<EntryDto> {
    const [entry] = await this.createAll(scope, [body], () => '');
    return entry as EntryDto;
  }

  async createBatch(scope: LogframeScope, { entries }: CreateEntriesDto): Promise<EntriesDto> {
    return { entries: await this.createAll(scope, entries, (index) => `entries[${index}].`) };
  }

  async update(scope: LogframeScope, id: string, body: UpdateEntryDto): Promise<EntryDto> {
    const entry = await this.reviews.getForChange(scope, Entry, id);
    const catalogue = await this.catalogueFor(scope, [entry, body]);
    const changed = { ...toDto(entry, catalogue), ...body };
    await this.check(scope, [changed], catalogue, () => '');
    await this.reviews.edit(scope, entry, { ...body, breakdown: toParts(catalogue, changed.breakdown) });
    return toDto(entry, catalogue);
  }

  remove(scope: LogframeScope, id: string, confirm: boolean): Promise<void> {
    return this.reviews.remove(scope, Entry, id, confirm);
  }

  async review(scope: LogframeScope, id: string, returnReason?: string): Promise<EntryDto> {
    return this.present(scope, await this.reviews.decide(scope, Entry, id, returnReason));
  }

  reviewAll(scope: LogframeScope, ids: string[], returnReason?: string): Promise<ReviewOutcomeDto> {
    return this.reviews.decideAll(scope, Entry, ids, returnReason);
  }

  private async createAll(
    scope: LogframeScope,
    bodies: CreateEntryDto[],
    prefixOf: (index: number) => string,
  ): Promise<EntryDto[]> {
    const catalogue = await this.catalogueFor(scope, bodies);
    await this.check(scope, bodies, catalogue, prefixOf);
    const entries = await this.reviews.record(
      scope,
      bodies.map((body) => Object.assign(new Entry(), body, { breakdown: toParts(catalogue, body.breakdown) })),
    );
    return entries.map((entry) => toDto(entry, catalogue));
  }

  private async check(
    { logframeId }: LogframeScope,
    bodies: CreateEntryDto[],
    catalogue: DimensionCatalogue,
    prefixOf: (index: number) => string,
  ): Promise<void> {
    const ids = [...new Set(bodies.map(({ indicatorId }) => indicatorId))];
    const found = await queries<{ indicators: Indicator }>(this.em)
      .selectFrom('indicators')
      .select(['id', 'measure', 'formula', figure('per')])
      .where('logframeId', '=', logframeId)
      .where(anyOf('id', ids))
      .execute();
    const indicators = new Map(found.map((indicator) => [indicator.id, indicator]));
    const periodIds = bodies.flatMap(({ periodId }) => periodId ?? []);
    const periods = periodIds.length > 0 ? await this.em.find(Period, { logframeId, id: { $in: periodIds } }) : [];
    const faults = bodies.flatMap((body, index) => {
      const indicator = indicators.get(body.indicatorId);
      if (!indicator) throw notFound(`indicator (${prefixOf(index)}indicatorId)`);
      if (indicator.formula)
        return [
          { field: `${prefixOf(index)}indicatorId`, message: 'is worked out by a formula, and takes no entries' },
        ];
      const period = periods.find(({ id }) => id === body.periodId);
      if (body.periodId && !period) throw notFound(`period (${prefixOf(index)}periodId)`);
      return [
        ...(period ? periodFaults(period, body, prefixOf(index)) : []),
        ...entryFaults(indicator, body, catalogue, prefixOf(index)),
      ];
    });
    if (faults.length > 0) throw invalidFields(faults);
  }

  private async present(scope: LogframeScope, entry: Entry): Promise<EntryDto> {
    return toDto(entry, await this.catalogueFor(scope, [entry]));
  }

  private async catalogueFor(
    { organisationId }: LogframeScope,
    entries: { breakdown?: unknown[] | null }[],
  ): Promise<DimensionCatalogue> {
    return entries.some(({ breakdown }) => breakdown?.length)
      ? this.dimensions.catalogue(organisationId)
      : NO_DIMENSIONS;
  }
}
