import { raw, type RawQueryFragment } from '@mikro-orm/postgresql';
import { type Permission, type Role, rolesThatMay } from './roles.js';
import type { Caller } from './scope.js';

interface Grants {
  /** Rows of (caller_id, organisation_id, role). */
  organisations: string;
  /** Rows of (caller_id, project_id, role), trashed projects included. */
  projects: string;
}

/** Who holds which role where, as SQL. The guard and every list build on these, so they cannot disagree. */
export const GRANTS: Record<Caller['kind'], Grants> = {
  user: {
    organisations: 'select user_id as caller_id, organisation_id, role from organisation_members',
    projects: `
      select m.user_id as caller_id, p.id as project_id,
        case when m.role = 'admin' then 'admin' else coalesce(pm.role, 'member') end as role
      from organisation_members m
      join projects p on p.organisation_id = m.organisation_id
      left join project_members pm on pm.project_id = p.id and pm.user_id = m.user_id
      where m.role = 'admin' or pm.role is not null or not p.private`,
  },
  key: {
    organisations: `
      select id as caller_id, organisation_id, case when role = 'admin' then 'admin' else 'member' end as role
      from api_keys`,
    projects: `
      select k.id as caller_id, p.id as project_id, k.role
      from api_keys k
      join projects p on p.organisation_id = k.organisation_id
      where k.role = 'admin' or k.project_id = p.id or (k.project_id is null and not p.private)`,
  },
};

// MikroORM takes a subquery wherever it takes a list of values, though its types do not say so.
const among = (subquery: RawQueryFragment): { $in: string[] } => ({ $in: subquery as unknown as string[] });

/** A condition on an organisation id: the caller belongs to it. */
export const organisationsOf = ({ kind, id }: Pick<Caller, 'kind' | 'id'>): { $in: string[] } =>
  among(raw(`select organisation_id from (${GRANTS[kind].organisations}) g where caller_id = ?`, [id]));

/** A condition on a project id: the caller holds the permission there. */
export const projectsOf = (
  { kind, id }: Caller,
  permission: Permission = 'read',
  { trashed = false } = {},
): { $in: string[] } =>
  among(
    raw(
      `select g.project_id from (${GRANTS[kind].projects}) g join projects p on p.id = g.project_id
       where g.caller_id = ? and g.role in (?) and p.trashed_at is ${trashed ? 'not null' : 'null'}`,
      [id, rolesThatMay(permission)],
    ),
  );

/** A condition on a user id: they hold one of these roles in the project. */
export const usersIn = (projectId: string, roles: readonly Role[]): { $in: string[] } =>
  among(
    raw(`select caller_id from (${GRANTS.user.projects}) g where project_id = ? and role in (?)`, [projectId, roles]),
  );
