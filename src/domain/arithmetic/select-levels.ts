import type { Day } from '../days.js';
import {
  countUpTo,
  dateOf,
  entriesIn,
  type Entry,
  namesLongerPeriod,
  type Selector,
  totalOf,
  type Window,
} from './entries.js';
import type { Doubt } from './tally.js';

// For `latest` and `max`. Each entry is a level. One with no site stands for the whole, and is never added to sites.

/** The first day of the round of reporting that an entry is part of. */
export type RoundStart = (entry: Entry) => Day;

const mixesSites = (entries: readonly Entry[]): boolean =>
  entries.some(({ site }) => site === '') && entries.some(({ site }) => site !== '');

/** Whether two people gave different levels for one site in one round. They may each have meant their own part. */
function hasConflict(sites: readonly Entry[][], roundStart: RoundStart): boolean {
  const figuresOf = ({ report }: Entry): string => [report.value, report.numerator, report.denominator].join();
  const conflicts = (earlier: Entry, later: Entry): boolean =>
    earlier.report.createdBy !== later.report.createdBy &&
    figuresOf(earlier) !== figuresOf(later) &&
    roundStart(earlier) === roundStart(later);
  return sites.some((own) => own.some((entry, index) => index > 0 && conflicts(own[index - 1] as Entry, entry)));
}

function lastIn(entries: readonly Entry[], window: Window): Entry | undefined {
  let index = countUpTo(entries, dateOf, window.end) - 1;
  while (index >= 0 && namesLongerPeriod(entries[index] as Entry, window)) index--;
  return entries[index];
}

/** The last level of each site that has reported since the last whole figure, or else that figure. */
export function selectLatest(entries: readonly Entry[], roundStart: RoundStart, carryForward: boolean): Selector {
  const bySite = Map.groupBy(entries, ({ site }) => site);
  const doubts: Doubt[] = [];
  if (mixesSites(entries)) doubts.push('mixed_sites');
  if (hasConflict([...bySite.values()], roundStart)) doubts.push('conflicting_reports');
  const wholes = bySite.get('') ?? [];
  bySite.delete('');
  const sites = [...bySite.values()];

  return (window) => {
    const whole = lastIn(wholes, window);
    const levels = sites.flatMap((own) => lastIn(own, window) ?? []).filter(({ date }) => date > (whole?.date ?? ''));
    if (levels.length === 0) return { counted: whole ? [whole] : [], doubts };
    const since = roundStart(levels.reduce((newest, entry) => (entry.date > newest.date ? entry : newest)));
    const fresh = levels.filter(({ date }) => date >= since);
    return carryForward && fresh.length < levels.length
      ? { counted: levels, doubts: [...doubts, 'carried_forward'] }
      : { counted: fresh, doubts };
  };
}

/** The highest entry of each site, or the highest whole figure if that is no less than they are together. */
export function selectHighest(entries: readonly Entry[]): Selector {
  const doubts: Doubt[] = mixesSites(entries) ? ['mixed_sites'] : [];
  const valueOf = (entry: Entry | undefined): number => entry?.report.value ?? -Infinity;
  return (window) => {
    const highest = new Map<string, Entry>();
    for (const entry of entriesIn(entries, window))
      if (valueOf(entry) >= valueOf(highest.get(entry.site))) highest.set(entry.site, entry);
    const whole = highest.get('');
    highest.delete('');
    const sites = [...highest.values()];
    const wholeStands = whole && (sites.length === 0 || totalOf(sites).size('number').lte(valueOf(whole)));
    return { counted: wholeStands ? [whole] : sites, doubts };
  };
}
