import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { MAX_DIMENSIONS } from '../../../../domain/limits.js';
import { Rows } from '../../../../platform/database/rows.js';
import { Transactions } from '../../../../platform/database/transactions.js';
import { Events } from '../../../../platform/events/events.js';
import { mapPage, type Page } from '../../../../platform/http/paging.js';
import { invalid, Problem } from '../../../../platform/http/problem.js';
import { Revisions } from '../../../identity/access/revisions.js';
import type { OrganisationScope } from '../../../identity/access/scope.js';
import { CategoriesChanging, OverlapChanging } from '../organisation.events.js';
import { categoriesNamed, renameCategories } from './categories.js';
import { DimensionCatalogue, findByName } from './dimension-catalogue.js';
import type { CreateDimensionDto, DimensionDto, DimensionsQuery, UpdateDimensionDto } from './dimension.dto.js';
import { type Category, Dimension } from './dimension.entity.js';
import type { CategoryChanges } from './regroup-parts.js';

const toDto = (dimension: Dimension): DimensionDto => ({
  ...dimension,
  categories: dimension.categories.map(({ name }) => name),
});

const idsOf = (categories: Category[]): Set<string> => new Set(categories.map(({ id }) => id));

@Injectable()
export class DimensionsService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly transactions: Transactions,
    private readonly revisions: Revisions,
    private readonly events: Events,
  ) {}

  async catalogue(organisationId: string): Promise<DimensionCatalogue> {
    return new DimensionCatalogue(await this.em.find(Dimension, { organisationId }, { orderBy: { id: 'asc' } }));
  }

  /** Whoever changes an organisation's dimensions calls this first. */
  advisoryLock(organisationId: string): Promise<void> {
    return this.transactions.advisoryLock(`dimensions:${organisationId}`);
  }

  async list({ organisationId }: OrganisationScope, query: DimensionsQuery): Promise<Page<DimensionDto>> {
    return mapPage(await this.rows.page(Dimension, { organisationId }, query, ['name']), toDto);
  }

  async get({ organisationId }: OrganisationScope, id: string): Promise<DimensionDto> {
    return toDto(await this.rows.get(Dimension, { organisationId, id }));
  }

  async create(
    { organisationId }: OrganisationScope,
    { name, categories, overlapping = false }: CreateDimensionDto,
  ): Promise<DimensionDto> {
    await this.advisoryLock(organisationId);
    await this.checkNameIsFree(organisationId, name);
    if ((await this.em.count(Dimension, { organisationId })) >= MAX_DIMENSIONS)
      throw new Problem('conflict', `An organisation has at most ${MAX_DIMENSIONS} dimensions.`);
    return toDto(
      await this.rows.save(
        this.em.create(Dimension, { organisationId, name, overlapping, categories: categoriesNamed(categories) }),
      ),
    );
  }

  async update(
    { organisationId }: OrganisationScope,
    id: string,
    body: UpdateDimensionDto,
    confirm: boolean,
  ): Promise<DimensionDto> {
    const dimension = await this.getForChange(organisationId, id);
    const { name = dimension.name, overlapping = dimension.overlapping } = body;
    await this.checkNameIsFree(organisationId, name, id);
    const { renamed, mergedInto } = renameCategories(dimension.categories, body.rename);
    const categories = body.categories ? categoriesNamed(body.categories, renamed) : renamed;
    const removed = idsOf(renamed).difference(idsOf(categories));
    await this.regroup(dimension, { mergedInto, removed, overlapping: overlapping || dimension.overlapping }, confirm);
    const changesOverlap = overlapping !== dimension.overlapping;
    await this.rows.save(dimension, { name, categories, overlapping });
    if (changesOverlap) await this.events.emit(new OverlapChanging(dimension, await this.catalogue(organisationId)));
    return toDto(dimension);
  }

  async remove({ organisationId }: OrganisationScope, id: string, confirm: boolean): Promise<void> {
    const dimension = await this.getForChange(organisationId, id);
    const { categories, overlapping } = dimension;
    await this.regroup(dimension, { mergedInto: new Map(), removed: idsOf(categories), overlapping }, confirm);
    await this.em.remove(dimension).flush();
  }

  private async regroup(
    { organisationId, id: dimensionId }: Dimension,
    changes: Omit<CategoryChanges, 'catalogue' | 'dimensionId'>,
    confirm: boolean,
  ): Promise<void> {
    if (changes.mergedInto.size + changes.removed.size === 0) return;
    const catalogue = await this.catalogue(organisationId);
    await this.events.emit(new CategoriesChanging(organisationId, { ...changes, catalogue, dimensionId }, confirm));
  }

  private async getForChange(organisationId: string, id: string): Promise<Dimension> {
    await this.advisoryLock(organisationId);
    const dimension = await this.rows.getForChange(Dimension, { organisationId, id });
    await this.revisions.raiseAllIn({ organisationId });
    return dimension;
  }

  private async checkNameIsFree(organisationId: string, name: string, ownId?: string): Promise<void> {
    // Dimension names are the keys of a JSON object in a breakdown, where these are refused.
    if (name in Object.prototype) throw invalid('name', 'is a reserved word; capitalise it');
    const holder = findByName((await this.catalogue(organisationId)).dimensions, name);
    if (holder && holder.id !== ownId)
      throw new Problem('already_exists', `A dimension named "${holder.name}" already exists.`);
  }
}
