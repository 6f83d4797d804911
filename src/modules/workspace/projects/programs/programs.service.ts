import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { Dependents } from '../../../../platform/database/dependents.js';
import { Rows } from '../../../../platform/database/rows.js';
import type { Page } from '../../../../platform/http/paging.js';
import type { OrganisationScope } from '../../../identity/access/scope.js';
import type { CreateProgramDto, ProgramsQuery, UpdateProgramDto } from './program.dto.js';
import { Program } from './program.entity.js';

@Injectable()
export class ProgramsService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly dependents: Dependents,
  ) {}

  list({ organisationId }: OrganisationScope, query: ProgramsQuery): Promise<Page<Program>> {
    return this.rows.page(Program, { organisationId }, query, ['name']);
  }

  get({ organisationId }: OrganisationScope, id: string): Promise<Program> {
    return this.rows.get(Program, { organisationId, id });
  }

  create({ organisationId }: OrganisationScope, body: CreateProgramDto): Promise<Program> {
    return this.rows.save(this.em.create(Program, { ...body, organisationId }));
  }

  async update({ organisationId }: OrganisationScope, id: string, body: UpdateProgramDto): Promise<Program> {
    return this.rows.save(await this.rows.getForChange(Program, { organisationId, id }), body);
  }

  /** A program only groups projects, so they stay. */
  async remove({ organisationId }: OrganisationScope, id: string, confirm: boolean): Promise<void> {
    const program = await this.rows.getForChange(Program, { organisationId, id });
    await this.dependents.confirmDeletion(Program, id, confirm);
    await this.em.remove(program).flush();
  }
}
