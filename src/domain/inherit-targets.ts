import type { Part } from './arithmetic/figures.js';
import { outermost } from './arithmetic/schedule.js';
import { addDays, compareEnds, contains, type DayRange, describeRange } from './days.js';
import { isFigure, sum } from './exact.js';
import type { IndicatorKind } from './indicator-kind.js';
import { NARRATIVE_MAX } from './limits.js';

// What a period can take over from those that it replaces. No figure is divided, averaged or guessed.

export interface Targets {
  target: number | null;
  targetText: string | null;
  targetBreakdown: Part[] | null;
}

export interface Predecessor extends DayRange, Targets {
  label: string | null;
}

/** A value, and the old periods or parts whose own live on in it. */
export interface Inherited<Value, Source> {
  value: Value;
  sources: Source[];
}

/** A target for some days: that of a period, or of one of its categories. */
type Claim = DayRange & { value?: number | null };

export const categoryKey = ({ categoryIds }: Part): string => categoryIds.join();

const isLevel = ({ accumulation }: IndicatorKind): boolean => accumulation === 'running' || accumulation === 'latest';

const within = <Range extends DayRange>(heir: DayRange, ranges: readonly Range[]): Range[] =>
  ranges.filter((range) => contains(heir, range)).sort(compareEnds);

const endingWith = <Range extends DayRange>(heir: DayRange, ranges: readonly Range[]): Range | undefined =>
  ranges
    .filter(({ end }) => end === heir.end)
    .sort(compareEnds)
    .at(-1);

const fill = (whole: DayRange, parts: readonly DayRange[]): boolean =>
  parts[0]?.start === whole.start &&
  parts.at(-1)?.end === whole.end &&
  parts.slice(0, -1).every(({ end }, index) => addDays(end, 1) === parts[index + 1]?.start);

/** For `sum` and `max`: one figure from the claims inside the heir. */
function combine<C extends Claim>(
  { measure, accumulation }: IndicatorKind,
  heir: DayRange,
  claims: readonly C[],
): Inherited<number, C> | null {
  const inside = within(heir, claims).filter(({ value }) => value != null);
  if (inside.length === 0) return null;
  if (accumulation === 'max') {
    const highest = Math.max(...inside.map(({ value }) => value ?? 0));
    return { value: highest, sources: inside.filter(({ value }) => value === highest) };
  }
  const sources = outermost(inside);
  // A sum for some of the days would pass for the target of them all.
  if (!fill(heir, sources)) return null;
  const values = sources.map(({ value }) => value ?? 0);
  // Rates pool by denominators that are not known yet, so only one that they all share is certain.
  if (measure !== 'number') return new Set(values).size === 1 ? { value: values[0] ?? 0, sources } : null;
  const total = sum(values).toNumber();
  return isFigure(total) ? { value: total, sources } : null;
}

export function inheritTarget<P extends Predecessor>(
  kind: IndicatorKind,
  heir: DayRange,
  old: readonly P[],
  targetOf: (period: P) => number | null = ({ target }) => target,
): Inherited<number, P> | null {
  const claims = old.flatMap((period) => {
    const value = targetOf(period);
    return value === null ? [] : [{ start: period.start, end: period.end, value, period }];
  });
  if (isLevel(kind)) {
    const last = endingWith(heir, claims);
    return last ? { value: last.value, sources: [last.period] } : null;
  }
  const combined = combine(kind, heir, claims);
  return combined && { value: combined.value, sources: combined.sources.map(({ period }) => period) };
}

/** Words cannot be added up, so those of several periods are listed, each under its period's name. */
export function inheritText<P extends Predecessor>(
  kind: IndicatorKind,
  heir: DayRange,
  old: readonly P[],
): Inherited<string, P> | null {
  const worded = old.filter(({ targetText }) => targetText);
  if (isLevel(kind)) {
    const last = endingWith(heir, worded);
    return last?.targetText ? { value: last.targetText, sources: [last] } : null;
  }
  const sources = within(heir, worded);
  const value = sources.map((period) => `${period.label || describeRange(period)}: ${period.targetText}`).join('\n');
  return sources.length > 0 && value.length <= NARRATIVE_MAX ? { value, sources } : null;
}

export function inheritBreakdown(
  kind: IndicatorKind,
  heir: DayRange,
  old: readonly Predecessor[],
): Inherited<Part[], Part> | null {
  const divided = old.filter(({ targetBreakdown }) => targetBreakdown?.length);
  if (isLevel(kind)) {
    const parts = endingWith(heir, divided)?.targetBreakdown;
    return parts ? { value: parts, sources: parts } : null;
  }
  const claims = within(heir, divided).flatMap(({ start, end, targetBreakdown }) =>
    (targetBreakdown ?? []).map((part) => ({ start, end, value: part.value, part })),
  );
  const categories = Array.from(Map.groupBy(claims, ({ part }) => categoryKey(part)).values(), (same) => ({
    categoryIds: same[0]?.part.categoryIds ?? [],
    combined: combine(kind, heir, same),
  }));
  // Parts that name several dimensions are added up to give one category's target, so they pass on all or none.
  const takesCrossed =
    kind.measure === 'number' &&
    kind.accumulation === 'sum' &&
    categories.every(({ categoryIds, combined }) => categoryIds.length === 1 || combined);
  const passed = categories.flatMap(({ categoryIds, combined }) =>
    combined && (categoryIds.length === 1 || takesCrossed) ? [{ categoryIds, ...combined }] : [],
  );
  if (passed.length === 0) return null;
  return {
    value: passed.map(({ categoryIds, value }) => ({ categoryIds, value })),
    sources: passed.flatMap(({ sources }) => sources.map(({ part }) => part)),
  };
}

const cross = (a: DayRange, b: DayRange): boolean =>
  a.start <= b.end && b.start <= a.end && !contains(a, b) && !contains(b, a);

/**
 * For each range that is one of the old periods made longer, that period. Once some range takes the place of several,
 * the frequency has changed: a lone quarter is then only a part of its year, unlike a short year around quarters.
 */
export function findLengthened<Range extends DayRange, Old extends DayRange>(
  ranges: readonly Range[],
  old: readonly Old[],
): Map<Range, Old> {
  const replaced = ranges.map((range) => ({ range, inside: outermost(within(range, old)) }));
  const isRegrouped = replaced.some(({ inside }) => inside.length > 1);
  return new Map(
    replaced.flatMap(({ range, inside: [only, ...others] }) => {
      if (!only || others.length > 0 || old.some((period) => cross(period, range))) return [];
      return isRegrouped && within(only, old).length === 1 ? [] : [[range, only]];
    }),
  );
}
