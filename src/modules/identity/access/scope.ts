import { createParamDecorator } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { Problem } from '../../../platform/http/problem.js';
import type { Role } from './roles.js';

export interface Person {
  kind: 'user';
  id: string;
  sessionId: string;
}

export interface KeyHolder {
  kind: 'key';
  id: string;
}

/** Who sent the request. */
export type Caller = Person | KeyHolder;

/** The organisation in the path, and the caller's role in it. A service finds rows only through a scope. */
export interface OrganisationScope {
  caller: Caller;
  role: Role;
  organisationId: string;
}

export interface ProjectScope extends OrganisationScope {
  projectId: string;
}

export interface LogframeScope extends ProjectScope {
  logframeId: string;
  /** Differs after every change to what the logframe's responses are made from. */
  revision: string;
}

export type AnyScope = OrganisationScope & Partial<LogframeScope>;

declare module 'fastify' {
  interface FastifyRequest {
    caller?: Caller;
    scope?: AnyScope;
    /** Set in place of a scope for a request that may only be replayed, never run. */
    refusal?: Problem;
  }
}

export const Scope = createParamDecorator(
  (_: unknown, context) => context.switchToHttp().getRequest<FastifyRequest>().scope,
);

export const CurrentCaller = createParamDecorator(
  (_: unknown, context) => context.switchToHttp().getRequest<FastifyRequest>().caller,
);
