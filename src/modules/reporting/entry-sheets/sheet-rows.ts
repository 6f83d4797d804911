import { foldName } from '../../../domain/text.js';
import { holdsOthers, type Placed, shortestHolding } from '../progress/period-context.js';
import type { PeriodProgressDto } from '../progress/progress.dto.js';

export interface PlacedRow {
  site: string | null;
  entryIds: string[];
}

/**
 * An indicator's rows for one period. `entries` are those dated in it, and `sites` all that it was ever reported for.
 * A quarter's entry is not the year's, although the year's actual takes it in.
 */
export function rowsOf(
  periods: readonly PeriodProgressDto[],
  period: PeriodProgressDto,
  entries: readonly Placed[],
  sites: readonly (string | null)[],
): PlacedRow[] {
  const hasInner = holdsOthers(periods, period);
  const own = entries.filter(({ periodId, date }) =>
    periodId ? periodId === period.id : !hasInner || shortestHolding(periods, { start: date, end: date }) === period,
  );
  const bySite = Map.groupBy(own, ({ site }) => foldName(site ?? ''));
  const spellings = Map.groupBy(sites.length > 0 ? sites : [null], (site) => foldName(site ?? ''));
  return [...spellings]
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
    .map(([key, [site]]) => ({
      site: key ? (site ?? null) : null,
      entryIds: (bySite.get(key) ?? []).map(({ id }) => id),
    }));
}
