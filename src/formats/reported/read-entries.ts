import { clampDay, type Day, type DayRange, describeRange } from '../../domain/days.js';
import type { IndicatorKind } from '../../domain/indicator-kind.js';
import { foldName, joinNotes } from '../../domain/text.js';
import type { PlannedEntry } from '../plan.js';
import type { Place } from '../warnings.js';
import { inWords, type StatedPeriod, type StatedValue } from './stated-value.js';
import type { Total } from './total.js';
import { Totals } from './totals.js';

interface Clock {
  today: Day;
  /** When the file's figures were last brought up to date, if it says. */
  lastUpdated: Day | null;
}

type Dating = Pick<PlannedEntry, 'date' | 'isDatedToday'>;

/** An actual for a period that is still running would not count yet if it were dated on the period's last day. */
function datingOf(period: DayRange, { today, lastUpdated }: Clock): Dating {
  if (period.end <= today) return { date: period.end, isDatedToday: false };
  const isDatedToday = lastUpdated === null || lastUpdated > today;
  return { date: clampDay(isDatedToday ? today : lastUpdated, period), isDatedToday };
}

function inWordsOnly(actuals: StatedValue[]): Total {
  const [said, comments] = [joinNotes(actuals.map(inWords)), joinNotes(actuals.map(({ comment }) => comment))];
  return { site: null, value: null, breakdown: [], text: said, notes: comments };
}

/**
 * Levels carry forward site by site. That counts twice if one period gives a total and another its places, or if
 * places are grouped in different ways.
 */
function wouldCountTwice(periods: Total[][]): boolean {
  const sitesOf = (totals: Total[]): string[] =>
    totals.filter(({ value }) => value !== null).map(({ site }) => foldName(site ?? ''));
  const sets = periods.map(sitesOf).filter((sites) => sites.length > 0);
  if (new Set(sets.map((sites) => sites.toSorted().join('\n'))).size <= 1) return false;
  const sites = [...new Set(sets.flat())];
  const places = sites.flatMap((site) => site.split(', '));
  return sites.includes('') || new Set(places).size < places.length;
}

function totalsOf(periods: StatedPeriod[], { measure, accumulation }: IndicatorKind, place: Place): Total[][] {
  if (measure === 'qualitative') return periods.map(({ actuals }) => [inWordsOnly(actuals)]);
  const stated = periods.map(
    (period) => new Totals(period.actuals, measure, place.within(`actual for ${describeRange(period)}`)),
  );
  const totals = stated.map((period) => period.bySite() ?? [period.overall()]);
  if (accumulation !== 'latest' || !wouldCountTwice(totals)) return totals;
  place.warn(
    'sites_merged',
    'Its periods do not name the same places, so each has one total, with the places in its comment.',
  );
  return stated.map((period, index) => (period.bySite() ? [period.overall()] : (totals[index] ?? [])));
}

/** The entries that an indicator's actuals become. */
export function readEntries(
  allPeriods: StatedPeriod[],
  kind: IndicatorKind,
  context: Clock,
  place: Place,
): PlannedEntry[] {
  const periods = allPeriods.filter(({ actuals }) => actuals.length > 0);
  if (new Set(periods.map(({ end }) => end)).size < periods.length) {
    place.warn(
      'same_end',
      'Periods that end on the same day each have an actual. That of the longest stands on that day.',
    );
  }
  for (const period of periods.filter(({ end }) => end > context.today)) {
    const { date } = datingOf(period, context);
    const other = allPeriods.find(
      ({ start, end, actuals }) => actuals.length === 0 && start <= date && date <= end && end < period.end,
    );
    if (other)
      place.warn(
        'in_other_period',
        `The actual for ${describeRange(period)} is dated ${date}, so it shows under the period ${describeRange(other)}, which ends first.`,
      );
  }
  const totals = totalsOf(periods, kind, place);
  return periods.flatMap((period, index) =>
    (totals[index] ?? []).map(({ site, value, fraction, breakdown, text, notes }) => {
      const saysOnlyNotes = value === null && text === null && breakdown.length === 0;
      return {
        key: `${describeRange(period)} ${foldName(site ?? '')}`,
        period: { start: period.start, end: period.end },
        ...datingOf(period, context),
        site,
        ...(fraction ? { value: null, ...fraction } : { value }),
        breakdown,
        text: saysOnlyNotes ? notes : text,
        comment: saysOnlyNotes ? null : notes,
      };
    }),
  );
}
