import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { literalPattern } from '../../../platform/database/conditions.js';
import { Dependents } from '../../../platform/database/dependents.js';
import { Rows } from '../../../platform/database/rows.js';
import { Transactions } from '../../../platform/database/transactions.js';
import type { Page } from '../../../platform/http/paging.js';
import { Problem } from '../../../platform/http/problem.js';
import { Revisions } from '../../identity/access/revisions.js';
import type { OrganisationScope } from '../../identity/access/scope.js';
import type {
  CreateLibraryIndicatorDto,
  LibraryIndicatorsQuery,
  UpdateLibraryIndicatorDto,
} from './library-indicator.dto.js';
import { LibraryIndicator } from './library-indicator.entity.js';
import { differenceInKind, resolveKind } from './resolve-kind.js';

@Injectable()
export class LibraryIndicatorsService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly transactions: Transactions,
    private readonly dependents: Dependents,
    private readonly revisions: Revisions,
  ) {}

  list({ organisationId }: OrganisationScope, query: LibraryIndicatorsQuery): Promise<Page<LibraryIndicator>> {
    return this.rows.page(LibraryIndicator, { organisationId }, query, ['name', 'code']);
  }

  get({ organisationId }: OrganisationScope, id: string): Promise<LibraryIndicator> {
    return this.rows.get(LibraryIndicator, { organisationId, id });
  }

  async create({ organisationId }: OrganisationScope, body: CreateLibraryIndicatorDto): Promise<LibraryIndicator> {
    await this.checkCodeIsFree(organisationId, body.code);
    return this.rows.save(this.em.create(LibraryIndicator, { ...body, ...resolveKind(body, body), organisationId }));
  }

  async update(
    { organisationId }: OrganisationScope,
    id: string,
    body: UpdateLibraryIndicatorDto,
  ): Promise<LibraryIndicator> {
    const standard = await this.getForChange(organisationId, id);
    await this.checkCodeIsFree(organisationId, body.code, id);
    const kind = resolveKind(body, standard);
    const changed = differenceInKind(kind, standard);
    if (changed && (await this.dependents.exist(LibraryIndicator, [id]))) {
      throw new Problem('conflict', `Indicators are linked to it and share its ${changed}. Unlink them first.`);
    }
    return this.rows.save(standard, { ...body, ...kind });
  }

  async remove({ organisationId }: OrganisationScope, id: string, confirm: boolean): Promise<void> {
    const standard = await this.getForChange(organisationId, id);
    await this.dependents.confirmDeletion(LibraryIndicator, id, confirm);
    await this.em.remove(standard).flush();
  }

  /** With every logframe held, no indicator can be linked to it meanwhile. */
  private async getForChange(organisationId: string, id: string): Promise<LibraryIndicator> {
    await this.revisions.raiseAllIn({ organisationId });
    return this.rows.getForChange(LibraryIndicator, { organisationId, id });
  }

  private async checkCodeIsFree(
    organisationId: string,
    code: string | null | undefined,
    ownId?: string,
  ): Promise<void> {
    if (!code) return;
    await this.transactions.advisoryLock(`library:${organisationId}`);
    const holder = await this.em.findOne(LibraryIndicator, { organisationId, code: { $ilike: literalPattern(code) } });
    if (holder && holder.id !== ownId)
      throw new Problem('already_exists', `"${holder.name}" already has the code ${code}.`);
  }
}
