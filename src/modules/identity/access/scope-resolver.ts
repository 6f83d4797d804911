import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { CompiledQuery } from 'kysely';
import { GRANTS } from './grants.js';
import { REVISION_SQL } from './revisions.js';
import type { AnyScope, Caller } from './scope.js';

export const SCOPE_KINDS = ['logframe', 'project', 'organisation'] as const;

export interface ScopeAddress {
  kind: (typeof SCOPE_KINDS)[number];
  id: string;
}

interface Resolved {
  /** False once the sign-in has ended or the key is revoked. */
  isLive: boolean;
  /** Null if it does not exist or the caller has no role in it. */
  scope: (Omit<AnyScope, 'caller'> & { isTrashed: boolean }) | null;
}

const LIVE: Record<Caller['kind'], string> = {
  user: 'select from sign_ins where id = $1 and expires_at > now()',
  key: 'select from api_keys where id = $1 and (expires_at is null or expires_at > now())',
};

const SCOPES: Record<ScopeAddress['kind'], (grants: (typeof GRANTS)['user']) => string> = {
  organisation: (grants) => `
    select g.role, g.organisation_id as "organisationId", false as "isTrashed"
    from (${grants.organisations}) g
    where g.caller_id = $2 and g.organisation_id = $3`,
  project: (grants) => `
    select g.role, p.organisation_id as "organisationId", p.id as "projectId", p.trashed_at is not null as "isTrashed"
    from projects p
    join (${grants.projects}) g on g.project_id = p.id
    where g.caller_id = $2 and p.id = $3`,
  logframe: (grants) => `
    select g.role, p.organisation_id as "organisationId", p.id as "projectId", l.id as "logframeId",
      ${REVISION_SQL} as revision, l.trashed_at is not null as "isTrashed"
    from logframes l
    join projects p on p.id = l.project_id and p.trashed_at is null
    join (${grants.projects}) g on g.project_id = p.id
    where g.caller_id = $2 and l.id = $3`,
};

/** Answers "still signed in, and with what role here?" in one statement, so a logout or a lost role acts at once. */
@Injectable()
export class ScopeResolver {
  constructor(private readonly em: EntityManager) {}

  async resolve(caller: Caller, address: ScopeAddress | null): Promise<Resolved> {
    const scope = address ? `(select to_json(s) from (${SCOPES[address.kind](GRANTS[caller.kind])}) s)` : 'null';
    const query = CompiledQuery.raw(`select exists (${LIVE[caller.kind]}) as "isLive", ${scope} as scope`, [
      caller.kind === 'user' ? caller.sessionId : caller.id,
      ...(address ? [caller.id, address.id] : []),
    ]);
    const { rows } = await this.em.getKysely().executeQuery<Resolved>(query);
    return rows[0] ?? { isLive: false, scope: null };
  }
}
