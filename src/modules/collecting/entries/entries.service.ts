import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { between, literalPattern, omitUndefined } from '../../../platform/database/conditions.js';
import { Rows } from '../../../platform/database/rows.js';
import { mapPage, type Page } from '../../../platform/http/paging.js';
import type { LogframeScope } from '../../identity/access/scope.js';
import { Indicator } from '../../planning/indicators/indicator.entity.js';
import type { ApproveAllDto, ReturnAllDto, ReviewOutcomeDto } from '../../planning/logframes/review/review.dto.js';
import { Reviews } from '../../planning/logframes/review/reviews.js';
import { toParts } from '../../workspace/organisations/dimensions/parts.js';
import { EntryChecker, placeInList } from './entry-checker.js';
import type {
  CreateEntriesDto,
  CreateEntryDto,
  EntriesDto,
  EntriesQuery,
  EntryDto,
  UpdateEntryDto,
} from './entry.dto.js';
import { Entry } from './entry.entity.js';
import { presentEntry } from './entry.presenter.js';

@Injectable()
export class EntriesService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly checker: EntryChecker,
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
    const catalogue = await this.checker.catalogueFor(scope, page.items);
    return mapPage(page, (entry) => presentEntry(entry, catalogue));
  }

  async get(scope: LogframeScope, id: string): Promise<EntryDto> {
    return this.present(scope, await this.rows.get(Entry, { logframeId: scope.logframeId, id }));
  }

  /** For entries that the caller has already found within a scope. */
  async getAll(organisationId: string, found: readonly { id: string }[]): Promise<EntryDto[]> {
    const entries = await this.em.find(Entry, { id: { $in: found.map(({ id }) => id) } });
    const catalogue = await this.checker.catalogueFor({ organisationId }, entries);
    return entries.map((entry) => presentEntry(entry, catalogue));
  }

  async create(scope: LogframeScope, body: CreateEntryDto): Promise<EntryDto> {
    const [entry] = await this.createAll(scope, [body], () => '');
    return entry as EntryDto;
  }

  async createBatch(scope: LogframeScope, { entries }: CreateEntriesDto): Promise<EntriesDto> {
    return { entries: await this.createAll(scope, entries, placeInList) };
  }

  async update(scope: LogframeScope, id: string, body: UpdateEntryDto): Promise<EntryDto> {
    const entry = await this.reviews.getForChange(scope, Entry, id);
    const catalogue = await this.checker.catalogueFor(scope, [entry, body]);
    const changed = { ...presentEntry(entry, catalogue), ...body };
    await this.checker.check(scope, [changed], catalogue, () => '');
    await this.reviews.edit(scope, entry, { ...body, breakdown: toParts(catalogue, changed.breakdown) });
    return presentEntry(entry, catalogue);
  }

  remove(scope: LogframeScope, id: string, confirm: boolean): Promise<void> {
    return this.reviews.remove(scope, Entry, id, confirm);
  }

  async review(scope: LogframeScope, id: string, returnReason?: string): Promise<EntryDto> {
    return this.present(scope, await this.reviews.decide(scope, Entry, id, returnReason));
  }

  reviewAll(scope: LogframeScope, decision: ApproveAllDto | ReturnAllDto): Promise<ReviewOutcomeDto> {
    return this.reviews.decideAll(scope, Entry, decision);
  }

  private async createAll(
    scope: LogframeScope,
    bodies: CreateEntryDto[],
    prefixOf: (index: number) => string,
  ): Promise<EntryDto[]> {
    const catalogue = await this.checker.catalogueFor(scope, bodies);
    await this.checker.check(scope, bodies, catalogue, prefixOf);
    const entries = await this.reviews.record(
      scope,
      bodies.map((body) => Object.assign(new Entry(), body, { breakdown: toParts(catalogue, body.breakdown) })),
    );
    return entries.map((entry) => presentEntry(entry, catalogue));
  }

  private async present(scope: LogframeScope, entry: Entry): Promise<EntryDto> {
    return presentEntry(entry, await this.checker.catalogueFor(scope, [entry]));
  }
}
