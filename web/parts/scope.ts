import { createContext, use } from 'react';
import { readKept } from '../api/kept.js';
import type { Permission, Schemas } from '../api/types.js';

type May = (permission: Permission) => boolean;

export interface OrganisationScope {
  organisation: Schemas['OrganisationDto'];
  organisationId: string;
  may: May;
}

export interface LogframeScope {
  logframe: Schemas['LogframeDto'];
  project: Schemas['ProjectDto'];
  logframeId: string;
  projectId: string;
  organisationId: string;
  may: May;
}

export const MeContext = createContext<Schemas['UserDto'] | null>(null);
export const OrganisationContext = createContext<OrganisationScope | null>(null);
export const LogframeContext = createContext<LogframeScope | null>(null);

function inside<Scope>(scope: Scope | null): Scope {
  if (!scope) throw new Error('This screen is routed outside the frame that it needs.');
  return scope;
}

export const useMe = (): Schemas['UserDto'] => inside(use(MeContext));
export const useOrganisation = (): OrganisationScope => inside(use(OrganisationContext));
export const useLogframe = (): LogframeScope => inside(use(LogframeContext));

/** The organisation that was last open, or else the first. */
export const usualAmong = (organisations: { id: string }[]): string | undefined =>
  (organisations.find(({ id }) => id === readKept('organisation')) ?? organisations[0])?.id;

/** Whether the user may still change an entry or an expense. The service has the last word. */
export function mayChange(
  { may, logframe }: { may: May; logframe: { lockedThrough: string | null } },
  userId: string,
  { date, status, createdBy }: Pick<Schemas['EntryDto'], 'date' | 'status' | 'createdBy'>,
): boolean {
  if (date <= (logframe.lockedThrough ?? '')) return false;
  return may('approve') || (may('enter') && createdBy === userId && status !== 'approved');
}
