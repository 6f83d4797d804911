import { sum } from '../../../../domain/exact.js';
import { foldName } from '../../../../domain/text.js';
import type { ActivityDto } from '../activity.dto.js';
import type { CarrierDto } from './workload.dto.js';

/** Who carries how much of the work that is not over. A lead and a resource of the same name are one person. */
export function workloadOf(activities: readonly ActivityDto[], leadNames: ReadonlyMap<string, string>): CarrierDto[] {
  const shares = activities
    .filter(({ status }) => status !== 'completed' && status !== 'cancelled')
    .flatMap(({ id, leadId, resources }) => {
      const lead = leadNames.get(leadId ?? '');
      return [
        ...(lead ? [{ id, kind: 'person' as const, name: lead, days: null, isLead: true }] : []),
        ...resources.map((resource) => ({ ...resource, id, isLead: false })),
      ];
    });
  return [...Map.groupBy(shares, ({ kind, name }) => `${kind} ${foldName(name)}`).values()]
    .map((own) => {
      const { kind, name } = own[0] as (typeof own)[number];
      const timed = own.filter(({ days }) => days !== null);
      const countOf = (some: typeof own): number => new Set(some.map(({ id }) => id)).size;
      return {
        kind,
        name,
        activities: countOf(own),
        leads: countOf(own.filter(({ isLead }) => isLead)),
        days: timed.length > 0 ? sum(timed.map(({ days }) => days ?? 0)).toNumber() : null,
        withoutDays: countOf(own) - countOf(timed),
      };
    })
    .sort((a, b) => (b.days ?? -1) - (a.days ?? -1) || b.activities - a.activities || a.name.localeCompare(b.name));
}
