import { addsOverTime } from '../../indicator-kind.js';
import { entriesIn, type Entry, holdsFigure } from '../entries.js';
import type { TargetPeriod } from '../figures.js';
import type { Working } from '../standings.js';
import { targeted } from '../targets.js';
import { type CountingRules, type Horizon, windowsOf } from '../timeline.js';

/** Why an entry is not part of a figure. */
export const REASONS = {
  awaiting_review: 'It is awaiting review.',
  returned: 'It was returned to its author.',
  has_formula: 'The indicator is now worked out by a formula.',
  after_as_of: 'It is dated after the day that was asked for.',
  nil: 'It reports that there was nothing to count.',
  no_figure: 'It holds no figure.',
  outside_every_period: 'It is dated outside every period.',
  period_not_ended: 'Its period has not ended.',
  period_without_target: 'Its period has no target.',
  period_incomplete: 'Lower is better, and part of its period has no report.',
  for_longer_period: 'It is the figure for a longer period.',
  covered_by_total: 'A total for its period, or for a longer one, counts in its place.',
  replaced_by_later_level: 'It was replaced by a later level.',
  replaced_by_whole: 'A figure for the whole counts in place of those of sites.',
  replaced_by_sites: 'The figures of sites count in place of this one for the whole.',
  not_carried_forward: 'It is from an earlier round, and levels are not carried forward.',
  not_highest: 'Another entry is as high or higher.',
} as const;

export type Reason = keyof typeof REASONS;

export const countedAt = (rules: CountingRules, { ledger }: Working<TargetPeriod>, horizon: Horizon): Entry[] =>
  ledger ? windowsOf(rules, horizon).flatMap((window) => ledger.select(window).counted) : [];

function whyOutside(entry: Entry, { schedule }: Working<TargetPeriod>, rules: CountingRules): Reason {
  const holders = schedule.holding(entry);
  const ended = holders.filter(({ end }) => end <= schedule.asOf);
  if (holders.length === 0) return 'outside_every_period';
  if (ended.length === 0) return 'period_not_ended';
  if (rules.accumulation !== 'sum') return 'for_longer_period';
  return targeted(ended).length === 0 ? 'period_without_target' : 'period_incomplete';
}

/** Why each of an indicator's entries that did not count towards a figure was left out. */
export function reasonsAt(rules: CountingRules, working: Working<TargetPeriod>, horizon: Horizon): Map<Entry, Reason> {
  const counted = new Set(countedAt(rules, working, horizon));
  const candidates = windowsOf(rules, horizon)
    .flatMap((window) => entriesIn(working.entries, window))
    .filter(holdsFigure);
  const isCandidate = new Set(candidates);
  const lastOfSite = new Map(candidates.map((entry) => [entry.site, entry]));
  const countedSites = new Set(Array.from(counted, ({ site }) => site));

  const whyOutranked = (entry: Entry): Reason => {
    if (addsOverTime(rules.accumulation)) return 'covered_by_total';
    if (rules.accumulation === 'max' && countedSites.has(entry.site)) return 'not_highest';
    if (rules.accumulation === 'latest' && lastOfSite.get(entry.site) !== entry) return 'replaced_by_later_level';
    if (entry.site === '') return 'replaced_by_sites';
    const isBeforeWhole = rules.accumulation === 'max' || entry.date <= (lastOfSite.get('')?.date ?? '');
    return isBeforeWhole ? 'replaced_by_whole' : 'not_carried_forward';
  };
  const whyNot = (entry: Entry): Reason => {
    if (!holdsFigure(entry)) return entry.report.nil ? 'nil' : 'no_figure';
    return isCandidate.has(entry) ? whyOutranked(entry) : whyOutside(entry, working, rules);
  };
  return new Map(working.entries.filter((entry) => !counted.has(entry)).map((entry) => [entry, whyNot(entry)]));
}
