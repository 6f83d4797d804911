import { type Exact, percentOf, sum } from '../exact.js';
import type { IndicatorKind, Measure } from '../indicator-kind.js';
import { compare, type Comparison } from './achievement.js';
import { type Actual, MISSING, Tally } from './tally.js';

/** One indicator's figures for one horizon, already worked out over time. */
export interface Contribution {
  baseline: Exact | null;
  target: Exact | null;
  actual: Actual;
}

/** Whether a percentage has a figure that cannot join the others, for want of a denominator. */
export const isUnpoolable = ({ value, fraction, cannotPool }: Actual): boolean =>
  cannotPool || (value !== null && fraction === null);

/** Numbers add. Percentages pool; those with no denominator are left out, unless one stands alone. */
export function combineActuals(measure: Measure, actuals: readonly Actual[]): Actual {
  const reported = actuals.filter(({ value, cannotPool }) => value !== null || cannotPool);
  if (measure !== 'percentage')
    return Tally.total(reported.flatMap(({ value }) => (value ? [Tally.ofValue(value)] : []))).toActual(measure);
  if (reported.length <= 1) return reported[0] ?? MISSING;
  const pooled = Tally.total(
    reported.flatMap(({ fraction }) => (fraction ? [Tally.ofFraction(fraction.numerator, fraction.denominator)] : [])),
  );
  return { ...pooled.toActual(measure), cannotPool: reported.some(isUnpoolable) };
}

/** A percentage that stands beside the pooled actual: weighted by the same denominators, or else one that all agree on. */
function combineRates(parts: readonly Contribution[], rateOf: (part: Contribution) => Exact | null): Exact | null {
  const pooled = parts.flatMap((part) =>
    part.actual.fraction ? [{ rate: rateOf(part), weight: part.actual.fraction.denominator }] : [],
  );
  if (pooled.length > 0) {
    const weighted = pooled.flatMap(({ rate, weight }) => rate?.times(weight) ?? []);
    return weighted.length === pooled.length ? sum(weighted).div(sum(pooled.map(({ weight }) => weight))) : null;
  }
  const reported = parts.filter(({ actual }) => actual.value !== null);
  const [first, ...others] = (reported.length > 0 ? reported : parts).flatMap((part) => rateOf(part) ?? []);
  return first && others.every((rate) => rate.eq(first)) ? first : null;
}

/** Several indicators of one kind as if they were one. */
export function rollUp(kind: IndicatorKind, parts: readonly Contribution[]): Comparison {
  const actual = combineActuals(
    kind.measure,
    parts.map((part) => part.actual),
  );
  if (kind.measure === 'percentage') {
    return compare(
      { ...kind, baseline: combineRates(parts, ({ baseline }) => baseline) },
      combineRates(parts, ({ target }) => target),
      actual,
    );
  }
  const targets = parts.flatMap(({ target }) => target ?? []);
  // The way from the baseline is known only if every project in the figures has all three.
  const involved = parts.filter((part) => part.target !== null || part.actual.value !== null);
  const baselines = involved.flatMap((part) =>
    part.baseline && part.target && part.actual.value ? [part.baseline] : [],
  );
  return compare(
    { ...kind, baseline: baselines.length === involved.length ? sum(baselines) : null },
    targets.length > 0 ? sum(targets) : null,
    actual,
  );
}

/** A project's part in the whole: of the actual for a number, of the denominator for a percentage. */
export function shareOf(measure: Measure, part: Actual, whole: Actual): Exact | null {
  const [own, all] =
    measure === 'percentage' ? [part.fraction?.denominator, whole.fraction?.denominator] : [part.value, whole.value];
  return own && all?.gt(0) ? percentOf(own, all) : null;
}
