import { overshoots, sum } from '../../domain/exact.js';
import type { Measure } from '../../domain/indicator-kind.js';
import { foldName, joinNotes } from '../../domain/text.js';
import type { Place } from '../warnings.js';
import { figureIn, type StatedValue } from './stated-value.js';
import type { Total } from './total.js';

// Publishers state subtotals in several ways that the standard has no word for. These functions recognise them.

const ALWAYS_TOTAL = /^((grand|sub)[ -]?)?(totals?|totale?s?|totaal)$/;

/** These can also be a category of their own: cash, food, or both. */
const PERHAPS_TOTAL = /^(all|both|overall|total|tous|toutes|todos|todas|ambos)( |$)| (sub-?)?total$/;

/** One value may name several places, or several categories of a dimension, which are then joined by commas. */
const membersOf = (joined: string): string[] => foldName(joined).split(', ');

const covers = (wide: string, narrow: string): boolean =>
  membersOf(wide).length > membersOf(narrow).length &&
  membersOf(narrow).every((member) => membersOf(wide).includes(member));

const keyOf = (site: string | null, categories: StatedValue['categories']): string =>
  foldName(JSON.stringify([site, categories]));

/** Drops each dimension in which a value stands for all categories, so that it is taken as their total. */
export function unlabelTotals(values: StatedValue[], measure: Measure): StatedValue[] {
  const mayBeTotal = (category: string): boolean =>
    category.includes(', ') || [ALWAYS_TOTAL, PERHAPS_TOTAL].some((label) => label.test(foldName(category)));
  if (!values.some(({ categories }) => categories.some(([, category]) => mayBeTotal(category)))) return values;

  const lineOf = ({ site, categories }: StatedValue, index: number): string =>
    keyOf(
      site,
      categories.map(([dimension, category], position) => [dimension, position === index ? '' : category]),
    );
  const lines = Map.groupBy(
    values.flatMap((value) =>
      value.categories.map(([, category], index) => ({ value, category, line: lineOf(value, index) })),
    ),
    ({ line }) => line,
  );
  const byKey = new Map(values.map((value) => [keyOf(value.site, value.categories), value]));

  const isTotal = (value: StatedValue, category: string, index: number): boolean => {
    if (ALWAYS_TOTAL.test(foldName(category))) return true;
    if (!mayBeTotal(category)) return false;
    const siblings = lines.get(lineOf(value, index))?.filter((other) => other.category !== category) ?? [];
    if (!PERHAPS_TOTAL.test(foldName(category)))
      return siblings.length > 0 && siblings.every((other) => covers(category, other.category));
    const plainTotal = byKey.get(keyOf(value.site, value.categories.toSpliced(index, 1)));
    if (plainTotal) return figureIn(plainTotal) === figureIn(value);
    return measure !== 'number' || !overshoots(sum(siblings.map((other) => figureIn(other.value))), figureIn(value));
  };
  return values.map((value) => ({
    ...value,
    categories: value.categories.filter(([, category], index) => !isTotal(value, category, index)),
  }));
}

/** Where one figure covers several places and others are for those same places, keeps only one of the two. */
export function withoutNestedSites(sites: Total[], measure: Measure, place: Place): Total[] {
  const dropped = new Set<Total>();
  const groups = sites
    .filter(({ site, value }) => value !== null && site?.includes(', '))
    .sort((a, b) => String(b.site).length - String(a.site).length);
  for (const group of groups) {
    const inside = sites.filter(
      (other) => !dropped.has(group) && !dropped.has(other) && covers(group.site ?? '', other.site ?? ''),
    );
    if (inside.length === 0) continue;
    const places = inside.flatMap(({ site }) => membersOf(site ?? ''));
    const addsUp =
      measure === 'number' &&
      new Set(places).size === places.length &&
      sum(inside.map(({ value }) => value ?? 0)).eq(group.value ?? 0);
    if (addsUp && group.breakdown.length === 0) {
      dropped.add(group);
      continue;
    }
    for (const other of inside) dropped.add(other);
    group.notes = joinNotes([
      group.notes,
      ...inside.map(({ site, value, text }) => `${String(site)}: ${String(value ?? text)}`),
    ]);
    place.warn(
      'sites_merged',
      `The figure for ${String(group.site)} covers others for the same places. It counts, and they are kept as a note.`,
    );
  }
  return sites.filter((site) => !dropped.has(site));
}
