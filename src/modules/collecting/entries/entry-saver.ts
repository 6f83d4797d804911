import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { invalid, notFound, Problem } from '../../../platform/http/problem.js';
import type { LogframeScope } from '../../identity/access/scope.js';
import { checkMayChange } from '../../planning/logframes/review/review-rules.js';
import { Reviews } from '../../planning/logframes/review/reviews.js';
import { toParts } from '../../workspace/organisations/dimensions/parts.js';
import { EntryChecker, placeInList } from './entry-checker.js';
import type { EntriesDto, SavedEntryDto, SaveEntriesDto } from './entry.dto.js';
import { Entry } from './entry.entity.js';
import { presentEntry } from './entry.presenter.js';
import { saveClashes } from './save-clashes.js';

/** Saves a form of new and changed entries as one write. The logframe's lock keeps other writers out meanwhile. */
@Injectable()
export class EntrySaver {
  constructor(
    private readonly em: EntityManager,
    private readonly checker: EntryChecker,
    private readonly reviews: Reviews,
  ) {}

  async save(scope: LogframeScope, { entries: items }: SaveEntriesDto): Promise<EntriesDto> {
    const stored = await this.storedOf(scope, items);
    const catalogue = await this.checker.catalogueFor(scope, [...items, ...stored.values()]);
    const drafts = items.map(({ id = '', version, ...fields }) => {
      const entry = stored.get(id);
      return { entry, fields, whole: { ...(entry && presentEntry(entry, catalogue)), ...fields } };
    });
    await this.checker.check(
      scope,
      drafts.map(({ whole }) => whole),
      catalogue,
      placeInList,
    );
    await this.refuseClashes(scope, items, stored);
    for (const entry of stored.values()) checkMayChange(scope, entry);

    const writes = drafts.map(({ entry = new Entry(), fields, whole }): [Entry, Partial<Entry>] => [
      entry,
      { ...fields, breakdown: toParts(catalogue, whole.breakdown) },
    ]);
    const added = writes.filter(([{ id }]) => !stored.has(id)).map(([entry, fields]) => Object.assign(entry, fields));
    await this.reviews.editAll(
      scope,
      writes.filter(([{ id }]) => stored.has(id)),
    );
    if (added.length > 0) await this.reviews.record(scope, added);
    return { entries: writes.map(([entry]) => presentEntry(entry, catalogue)) };
  }

  private async storedOf({ logframeId }: LogframeScope, items: SavedEntryDto[]): Promise<Map<string, Entry>> {
    const ids = items.flatMap(({ id }) => id ?? []);
    const stored = new Map((await this.em.find(Entry, { logframeId, id: { $in: ids } })).map((row) => [row.id, row]));
    for (const [index, { id }] of items.entries()) {
      if (id === undefined) continue;
      if (!stored.has(id)) throw notFound(`entry (${placeInList(index)}id)`);
      if (items.findIndex((item) => item.id === id) < index)
        throw invalid(`${placeInList(index)}id`, 'is listed twice');
    }
    return stored;
  }

  private async refuseClashes(
    { logframeId }: LogframeScope,
    items: SavedEntryDto[],
    stored: Map<string, Entry>,
  ): Promise<void> {
    const periodIds = items.flatMap(({ id, periodId }) => (id === undefined && periodId ? periodId : []));
    const totals = await this.em.find(Entry, { logframeId, periodId: { $in: periodIds } });
    const errors = saveClashes(items, stored, totals);
    if (errors.length > 0)
      throw new Problem('stale_version', `${errors.length} of them changed since you read them.`, { errors });
  }
}
