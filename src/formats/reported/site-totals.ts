import { sum } from '../../domain/exact.js';
import { foldName, quoteAll } from '../../domain/text.js';
import type { Place } from '../warnings.js';
import { figureIn, type StatedValue } from './stated-value.js';

// Tables put their totals in the column of places, where they would be added to the places that they cover.

const ALL = '(?:all(?: the)?|tou(?:te)?s les|tod[oa]s l[oa]s)';
const PLACES =
  '(?:site|location|place|area|zone|district|r[eé]gion|province|count(?:y|ie)|governorate|village|commune|ward|state|camp|lieu|localit[eé]|sitio|distrito|municipio|provincia)(?:e?s|x)?';
const SAYS_TOTAL = new RegExp(
  `\\b(?:sub|sous)?total(?:e|e?s)?\\b|^${ALL}(?: ${PLACES})?$|^(?:overall|consolidado|consolidated|cumul(?:ative)?|ensemble(?: d[eu]s? .*)?)$`,
);
/** These can also be a place of their own: work at national level, or a school called All Saints. */
const PERHAPS_TOTAL = /^(all|national|nationwide|country|project|programme|program|combined|global|both|suma?|somme)\b/;

export const namesAllPlaces = (site: string): boolean => SAYS_TOTAL.test(foldName(site));

const addsUpTo = (parts: StatedValue[], whole: StatedValue): boolean =>
  parts.length > 1 && sum(parts.map(figureIn)).eq(figureIn(whole));

function unlabel(same: StatedValue[], place: Place): StatedValue[] {
  const sited = same.filter(({ site }) => site !== null);
  const besides = (value: StatedValue, among: StatedValue[]): StatedValue[] => among.filter((other) => other !== value);
  const totals = sited.filter(({ site }) => namesAllPlaces(site ?? ''));
  const places = sited.filter((value) => !totals.includes(value));
  const whole =
    totals.length === 1 && sited.length === same.length
      ? totals[0]
      : (totals.find((total) => addsUpTo(besides(total, totals), total) || addsUpTo(places, total)) ??
        places.find(
          (value) => PERHAPS_TOTAL.test(foldName(value.site ?? '')) && addsUpTo(besides(value, places), value),
        ));

  const subtotals = places.length > 0 ? totals.filter((total) => total !== whole) : [];
  if (subtotals.length > 0)
    place.warn(
      'total_set_aside',
      `Subtotals were not read beside the places that they cover: ${quoteAll(subtotals.map(({ site }) => site ?? ''))}.`,
    );
  return same
    .filter((value) => !subtotals.includes(value))
    .map((value) => (value === whole ? { ...value, site: null } : value));
}

/** A region under its districts looks like any other place, and so does a district that only happens to equal two others. */
export function warnOfLikelySubtotals(values: StatedValue[], place: Place): void {
  let run: StatedValue[] = [];
  for (const value of values.filter((own) => own.site !== null && own.categories.length === 0 && figureIn(own) !== 0)) {
    const isSum = addsUpTo(run, value);
    if (isSum)
      (value.place ?? place).warn(
        'perhaps_total',
        `"${String(value.site)}" equals the places before it together, and was added to them. If it is their total, put "total" in its name.`,
      );
    run = isSum ? [] : [...run, value];
  }
}

/** Takes a "place" that stands for all places as their total, and leaves out subtotals of some. */
export function unlabelSiteTotals(values: StatedValue[], place: Place): StatedValue[] {
  if (!values.some(({ site }) => site !== null && (namesAllPlaces(site) || PERHAPS_TOTAL.test(foldName(site)))))
    return values;
  return [...Map.groupBy(values, ({ categories }) => foldName(JSON.stringify(categories))).values()].flatMap((same) =>
    unlabel(same, place),
  );
}
