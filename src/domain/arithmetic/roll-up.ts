import { Exact, percentOf, sum } from '../exact.js';
import { type IndicatorKind, isRate, type Measure, type Scale } from '../indicator-kind.js';
import { foldName } from '../text.js';
import { compare, type Comparison, type Pair } from './achievement.js';
import { type Actual, hasFigures, MISSING, plainActual, Tally, withDoubts } from './tally.js';

/** One indicator's figures for one horizon, already worked out over time. */
export interface Contribution extends Pair {
  baseline: Exact | null;
}

/** Whether a rate has a figure that cannot be pooled with others, for want of a denominator. */
export const isUnpoolable = (actual: Actual): boolean => hasFigures(actual) && actual.fraction === null;

/** Numbers add. Rates pool, and those with no denominator are left out, unless one stands alone or all are averages. */
function combineActuals(scale: Scale, actuals: readonly Actual[]): Actual {
  const reported = actuals.filter(hasFigures);
  const plainly = (): Actual =>
    Tally.total(reported.flatMap(({ value }) => (value ? Tally.ofValue(value) : []))).toActual(scale);
  if (!isRate(scale.measure)) return plainly();
  if (reported.length <= 1) return reported[0] ?? MISSING;
  if (scale.measure === 'average' && reported.every(({ value, fraction }) => value && !fraction)) return plainly();
  const pooled = Tally.total(
    reported.flatMap(({ fraction }) => (fraction ? [Tally.ofFraction(fraction.numerator, fraction.denominator)] : [])),
  );
  return withDoubts(pooled.toActual(scale), reported.some(isUnpoolable) ? ['cannot_pool'] : []);
}

/** A rate that stands beside the combined actual: weighted as that is, or else one that all agree on. */
function combineRates(
  measure: Measure,
  parts: readonly Contribution[],
  rateOf: (part: Contribution) => Exact | null,
): Exact | null {
  const reported = parts.filter(({ actual }) => actual.value !== null);
  const pooled = parts.filter(({ actual }) => actual.fraction);
  const weighed = pooled.length === 0 && measure === 'average' ? reported : pooled;
  if (weighed.length > 0) {
    const weightOf = ({ actual }: Contribution): Exact | number => actual.fraction?.denominator ?? 1;
    const weighted = weighed.flatMap((part) => rateOf(part)?.times(weightOf(part)) ?? []);
    return weighted.length === weighed.length ? sum(weighted).div(sum(weighed.map(weightOf))) : null;
  }
  const [first, ...others] = (reported.length > 0 ? reported : parts).flatMap((part) => rateOf(part) ?? []);
  return first && others.every((rate) => rate.eq(first)) ? first : null;
}

function combine(kind: IndicatorKind, parts: readonly Contribution[]): Contribution {
  const actual = combineActuals(
    kind,
    parts.map((part) => part.actual),
  );
  if (isRate(kind.measure)) {
    const rate = (field: 'baseline' | 'target'): Exact | null =>
      combineRates(kind.measure, parts, (part) => part[field]);
    return { actual, baseline: rate('baseline'), target: rate('target') };
  }
  const targets = parts.flatMap(({ target }) => target ?? []);
  // The way from the baseline is known only if every project in the figures has all three.
  const involved = parts.filter((part) => part.target !== null || part.actual.value !== null);
  const baselines = involved.flatMap((part) =>
    part.baseline && part.target && part.actual.value ? [part.baseline] : [],
  );
  return {
    actual,
    target: targets.length > 0 ? sum(targets) : null,
    baseline: baselines.length === involved.length ? sum(baselines) : null,
  };
}

/** Several indicators of one kind as if they were one, with all that each of them shows. */
export function rollUp(kind: IndicatorKind, parts: readonly Contribution[]): Comparison {
  const { baseline, ...shown } = combine(kind, parts);
  return compare({ ...kind, baseline }, shown);
}

/** The same, but comparing like with like: nothing of one with no target, nor of a silent one where lower is better. */
export function rollUpCompared(kind: IndicatorKind, parts: readonly (Contribution & { compared: Pair })[]): Comparison {
  const comparable = parts
    .map(({ baseline, compared }) => ({ baseline, ...compared }))
    .filter(({ target, actual }) => target !== null && (kind.direction === 'increase' || hasFigures(actual)));
  const { baseline, ...compared } = combine(kind, comparable);
  const comparison = compare({ ...kind, baseline }, combine(kind, parts), compared);
  const reported = comparable.filter(({ actual }) => hasFigures(actual));
  if (isRate(kind.measure) || reported.length === 0) return comparison;
  // A silent project has covered none of its way. It must not turn the others to the kinder measure of `percent`.
  const unmoved = comparable.map((part) => {
    const start = part.baseline ?? new Exact(0);
    return hasFigures(part.actual) ? part : { ...part, baseline: start, actual: plainActual(start) };
  });
  return { ...comparison, fromBaseline: rollUp(kind, unmoved).fromBaseline };
}

/** A project's part in the whole: of the actual for a number, of the denominator for a rate. */
export function shareOf(measure: Measure, part: Actual, whole: Actual): Exact | null {
  const [own, all] = isRate(measure)
    ? [part.fraction?.denominator, whole.fraction?.denominator]
    : [part.value, whole.value];
  return own && all?.gt(0) ? percentOf(own, all) : null;
}

/** The same for `Household` and `households`. */
const unitKey = (unit: string | null): string => foldName(unit ?? '').replace(/s$/, '');

/**
 * Tells whether an indicator counts in the unit of its standard, or, if that has none, in the one that most of them
 * use. One that names no unit is taken to.
 */
export function sharesUnit(
  standard: { measure: Measure; unit: string | null },
  units: readonly (string | null)[],
): (unit: string | null) => boolean {
  const byUse = [...Map.groupBy(units.map(unitKey).filter(Boolean), String)].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const wanted = unitKey(standard.unit) || byUse[0]?.[0];
  return (unit) => ['percentage', 'qualitative'].includes(standard.measure) || ['', wanted].includes(unitKey(unit));
}
