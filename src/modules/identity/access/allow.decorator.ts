import { applyDecorators, SetMetadata } from '@nestjs/common';
import { ApiExtension } from '@nestjs/swagger';
import { ROUTE_ACCESS } from '../../../platform/http/public.js';
import { ApiCallers } from '../../../platform/openapi/explained.decorator.js';
import { ApiProblemResponse } from '../../../platform/openapi/problem.dto.js';
import { type Permission, PERMISSIONS, type Role, rolesThatMay } from './roles.js';

interface AccessOptions {
  /** The scope in the path may be in the trash. */
  inTrash?: boolean;
  /** An API key may not do this, whatever its role. */
  peopleOnly?: boolean;
}

export interface AccessRule extends AccessOptions {
  permission?: Permission;
}

export type RouteAccess = AccessRule | 'public';

const NO_KEYS = 'API keys are refused.';

const eitherOf = (roles: Role[]): string =>
  new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(roles.map((role) => `\`${role}\``));

function describeCallers(permission: Permission, peopleOnly = false): { inOrganisation: string; inProject: string } {
  const roles = rolesThatMay(permission);
  const keys = (allowed: string): string => (peopleOnly ? NO_KEYS : `${allowed} may call it too.`);
  if (roles.includes('member')) {
    return {
      inOrganisation: `Any member of the organisation. ${keys('Any of its API keys')}`,
      inProject: `Any member of the organisation or, if the project is private, only its team and the organisation's admins. ${keys('An API key with any role in the project')}`,
    };
  }
  const admins = `An \`admin\` of the organisation. ${keys('An API key with that role')}`;
  const team = roles.filter((role) => role !== 'admin');
  const teamOrAdmins = `A ${eitherOf(team)} of the project, or an \`admin\` of the organisation. ${keys('An API key with one of those roles')}`;
  return { inOrganisation: admins, inProject: team.length > 0 ? teamOrAdmins : admins };
}

/** Names the permission that a route needs in the scope of its path. It feeds both the guard and OpenAPI. */
export function Allow(permission: Permission, options: AccessOptions = {}): MethodDecorator {
  const needs = `It needs one of these roles: ${rolesThatMay(permission).join(', ')}.`;
  return applyDecorators(
    SetMetadata(ROUTE_ACCESS, { permission, ...options } satisfies AccessRule),
    ApiExtension('x-access', PERMISSIONS[permission]),
    ApiCallers(describeCallers(permission, options.peopleOnly)),
    ApiProblemResponse('forbidden', options.peopleOnly ? `${needs} ${NO_KEYS}` : needs),
  );
}

/** For a route with no scope in its path, which any signed-in caller may use. */
export const SignedIn = (options: Pick<AccessOptions, 'peopleOnly'> = {}): MethodDecorator =>
  applyDecorators(
    SetMetadata(ROUTE_ACCESS, options satisfies AccessRule),
    ApiExtension('x-access', 'signed-in'),
    ApiCallers(`Anyone who is logged in. ${options.peopleOnly ? NO_KEYS : 'Any API key may call it too.'}`),
  );
