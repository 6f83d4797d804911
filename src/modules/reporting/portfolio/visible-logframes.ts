import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { sql } from 'kysely';
import { queries } from '../../../platform/database/queries.js';
import { Rows } from '../../../platform/database/rows.js';
import { GRANTS } from '../../identity/access/grants.js';
import { REVISION_SQL } from '../../identity/access/revisions.js';
import type { Role } from '../../identity/access/roles.js';
import type { OrganisationScope } from '../../identity/access/scope.js';
import { Program } from '../../workspace/projects/programs/program.entity.js';

export interface VisibleLogframe {
  id: string;
  name: string;
  revision: string;
  projectId: string;
  projectName: string;
  role: Role;
  isPrivate: boolean;
  inPortfolio: boolean;
}

/** The one way that figures are gathered across projects, so that a private one cannot slip into a total. */
@Injectable()
export class VisibleLogframes {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
  ) {}

  async in({ caller, organisationId }: OrganisationScope, programId?: string): Promise<VisibleLogframe[]> {
    await this.rows.checkExists(Program, { organisationId }, programId);
    const { rows } = await sql<VisibleLogframe>`
      select l.id, l.name, l.in_portfolio, ${sql.raw(REVISION_SQL)} as revision, p.id as project_id, p.name as project_name, p.private as is_private, g.role
      from projects p
      join (${sql.raw(GRANTS[caller.kind].projects)}) g on g.project_id = p.id and g.caller_id = ${caller.id}
      join logframes l on l.project_id = p.id and l.trashed_at is null
      where p.organisation_id = ${organisationId} and p.trashed_at is null ${programId ? sql`and p.program_id = ${programId}` : sql``}
      order by p.id, l.id`.execute(queries(this.em));
    return rows;
  }
}
