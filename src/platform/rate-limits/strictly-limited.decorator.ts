import { applyDecorators, SetMetadata } from '@nestjs/common';
import { ApiProblemResponse } from '../openapi/problem.dto.js';

export const STRICT_LIMIT = Symbol('strict limit');

export interface StrictRule {
  /** Routes that name the same budget share it. */
  budget: string;
  /** The field of the body that says whose account it is. The caller, if there is one, is always part of that. */
  by?: string;
}

/** Holds a route that takes a credential, or sends mail, to the strict limit for each account. */
export const StrictlyLimited = (budget: string, by?: string): MethodDecorator =>
  applyDecorators(
    SetMetadata(STRICT_LIMIT, { budget, by } satisfies StrictRule),
    ApiProblemResponse(
      'rate_limited',
      'Too many requests. This route has a stricter limit, by default 5 a minute for each account.',
    ),
  );
