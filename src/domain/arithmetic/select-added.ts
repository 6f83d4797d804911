import { compareEnds, type DayRange } from '../days.js';
import type { Measure } from '../indicator-kind.js';
import {
  countUpTo,
  dateOf,
  entriesIn,
  type Entry,
  ownDays,
  type Selection,
  type Selector,
  totalOf,
} from './entries.js';
import type { Doubt } from './tally.js';

// For `sum` and `running`. Entries add up, except that one which names a period is that period's total so far.

/** Settles one total against the other entries of its period and site. `replaced` holds each loser's winner. */
function applyTotal(measure: Measure, total: Entry, others: Entry[], replaced: Map<Entry, Entry>): Doubt | null {
  const standing = others.filter((entry) => !replaced.has(entry));
  const covered = standing.filter(({ date }) => date <= total.date);
  // A later total that reaches back into the same days shares an unknown part with this one, so only one can count.
  const rivals = standing.filter(({ date, period }) => date > total.date && period && period.start <= total.date);
  const isExceeded = totalOf([...covered, ...rivals])
    .size(measure)
    .gt(total.tally.size(measure));
  const [firstRival] = rivals;
  if (firstRival && isExceeded) {
    replaced.set(total, firstRival);
  } else {
    for (const entry of others)
      if (!entry.period && entry.date > total.date && rivals.includes(replaced.get(entry) as Entry))
        replaced.delete(entry);
    for (const entry of [...covered, ...rivals]) replaced.set(entry, total);
  }
  return firstRival || isExceeded ? 'conflicting_reports' : null;
}

function withoutCovered(measure: Measure, entries: Entry[]): Selection {
  const replaced = new Map<Entry, Entry>();
  const doubts = new Set<Doubt>();
  const named = [...new Set(entries.flatMap(({ period }): DayRange | [] => period ?? []))];
  // Inner periods first, and in each the sites before the whole.
  for (const period of named.sort(compareEnds)) {
    const inside = entriesIn(entries, ownDays(period));
    const bySite = Map.groupBy(inside, ({ site }) => site);
    for (const [site, own] of [...bySite].sort(([a], [b]) => Number(a === '') - Number(b === ''))) {
      const earlier = own.filter((entry) => entry.period === period);
      const total = earlier.pop();
      if (!total) continue;
      for (const entry of earlier) replaced.set(entry, total);
      if (earlier.some(({ report }) => report.createdBy !== total.report.createdBy)) doubts.add('conflicting_reports');
      const others = (site ? own : inside).filter((entry) => entry !== total);
      const doubt = applyTotal(measure, total, others, replaced);
      if (doubt) doubts.add(doubt);
    }
  }
  const counted = entries.filter((entry) => !replaced.has(entry));
  // An entry with no site may already be in the total of some site.
  const unsited = counted.filter(({ site }) => site === '');
  const reachesOne = ({ period, date, site }: Entry): boolean =>
    site !== '' &&
    period !== undefined &&
    countUpTo(unsited, dateOf, date) > countUpTo(unsited, dateOf, period.start, false);
  if (counted.some(reachesOne)) doubts.add('mixed_sites');
  return { counted, doubts: [...doubts] };
}

export const selectAdded =
  (measure: Measure, entries: readonly Entry[]): Selector =>
  (window) =>
    withoutCovered(measure, entriesIn(entries, window));
