import { applyDecorators, SetMetadata } from '@nestjs/common';
import { ApiExtension } from '@nestjs/swagger';
import { ROUTE_ACCESS } from '../../../platform/http/public.js';
import { ApiProblemResponse } from '../../../platform/openapi/problem.dto.js';
import { type Permission, PERMISSIONS, rolesThatMay } from './roles.js';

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

/** Names the permission that a route needs in the scope of its path. It feeds both the guard and OpenAPI. */
export function Allow(permission: Permission, options: AccessOptions = {}): MethodDecorator {
  const needs = `It needs one of these roles: ${rolesThatMay(permission).join(', ')}.`;
  return applyDecorators(
    SetMetadata(ROUTE_ACCESS, { permission, ...options } satisfies AccessRule),
    ApiExtension('x-access', PERMISSIONS[permission]),
    ApiProblemResponse(403, options.peopleOnly ? `${needs} API keys are refused.` : needs),
  );
}

/** For a route with no scope in its path, which any signed-in caller may use. */
export const SignedIn = (options: Pick<AccessOptions, 'peopleOnly'> = {}): MethodDecorator =>
  applyDecorators(SetMetadata(ROUTE_ACCESS, options satisfies AccessRule), ApiExtension('x-access', 'signed-in'));
