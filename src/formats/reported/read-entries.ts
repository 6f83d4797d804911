import { type DayRange, describeRange, findOverlap, isInside } from '../../domain/days.js';
import { addsOverTime, type IndicatorKind } from '../../domain/indicator-kind.js';
import { foldName, joinNotes } from '../../domain/text.js';
import type { PlannedEntry } from '../plan.js';
import type { Place } from '../warnings.js';
import { type Clock, placeActuals, type Placing } from './place-actuals.js';
import { asStated, inWords, type StatedPeriod, type StatedValue } from './stated-value.js';
import type { Total } from './total.js';
import { Totals } from './totals.js';

function inWordsOnly(actuals: StatedValue[]): Total {
  const [said, comments] = [joinNotes(actuals.map(inWords)), joinNotes(actuals.map(({ comment }) => comment))];
  return { site: null, value: null, breakdown: [], text: said, notes: comments };
}

const sitesOf = (totals: Total[] = []): string[] =>
  totals.filter(({ value }) => value !== null).map(({ site }) => foldName(site ?? ''));

/** Whether one period gives a total and another its places, or places are grouped in different ways. */
function mixesPlaces(periods: Total[][]): boolean {
  const sets = periods.map(sitesOf).filter((sites) => sites.length > 0);
  if (new Set(sets.map((sites) => sites.toSorted().join('\n'))).size <= 1) return false;
  const sites = [...new Set(sets.flat())];
  const places = sites.flatMap((site) => site.split(', '));
  return sites.includes('') || new Set(places).size < places.length;
}

/** A site's total covers only that site's entries, so any other place inside its period would be added to it. */
function leavesPlacesUncovered(periods: DayRange[], totals: Total[][]): boolean {
  return periods.some((outer, index) => {
    const covered = new Set(sitesOf(totals[index]));
    const isUncovered = (inner: DayRange, position: number): boolean =>
      isInside(inner, outer) && sitesOf(totals[position]).some((site) => !covered.has(site));
    return covered.size > 0 && !covered.has('') && periods.some(isUncovered);
  });
}

function totalsOf(
  periods: StatedPeriod[],
  { measure, accumulation }: IndicatorKind,
  overlaps: boolean,
  place: Place,
): Total[][] {
  if (measure === 'qualitative') return periods.map(({ actuals }) => [inWordsOnly(actuals)]);
  const stated = periods.map(
    (period) => new Totals(period.actuals, measure, place.within(`actual for ${describeRange(period)}`)),
  );
  // As a level, or as a period's total, an entry with no site stands for the whole and not for the rest.
  const allAdd = addsOverTime(accumulation) && !overlaps;
  const bySite = stated.map((period) => period.bySite({ withRest: allAdd }));
  const totals = stated.map((period, index) => bySite[index] ?? [period.overall()]);
  if (allAdd || !(mixesPlaces(totals) || (addsOverTime(accumulation) && leavesPlacesUncovered(periods, totals))))
    return totals;
  place.warn(
    'sites_merged',
    'Its periods do not name the same places, so each has one total, with the places in its comment.',
  );
  return stated.map((period, index) => (bySite[index] ? [period.overall()] : (totals[index] ?? [])));
}

/** The entries that the actuals of the `stated` periods become. `kept` are the periods that the indicator will have. */
export function readEntries(
  { stated, kept = stated }: { stated: StatedPeriod[]; kept?: StatedPeriod[] },
  kind: IndicatorKind,
  clock: Clock,
  place: Place,
): PlannedEntry[] {
  const periods = stated.filter(({ actuals }) => actuals.length > 0);
  const placings = placeActuals(periods, kept, kind.accumulation, clock, place);
  const overlaps = findOverlap(kept.map(asStated)) !== null || placings.some(({ namesPeriod }) => namesPeriod);
  const totals = totalsOf(periods, kind, overlaps, place);
  return periods.flatMap((period, index) =>
    (totals[index] ?? []).map(({ site, value, fraction, breakdown, text, notes }) => {
      const saysOnlyNotes = value === null && text === null && breakdown.length === 0;
      return {
        key: `${describeRange(asStated(period))} ${foldName(site ?? '')}`,
        period: { start: period.start, end: period.end },
        ...(placings[index] as Placing),
        site,
        ...(fraction ? { value: null, ...fraction } : { value }),
        breakdown,
        text: saysOnlyNotes ? notes : text,
        comment: saysOnlyNotes ? null : notes,
      };
    }),
  );
}
