import { Decimal } from 'decimal.js';

/** Decimal arithmetic wide enough to add any accepted figures with no rounding. */
export const Exact = Decimal.clone({ precision: 64, rounding: Decimal.ROUND_HALF_UP });
export type Exact = Decimal;

export const MAX_FIGURE = 1e15;
export const MAX_FIGURE_PLACES = 30;

export const isFigure = (value: unknown): value is number =>
  typeof value === 'number' && Math.abs(value) <= MAX_FIGURE && new Exact(value).decimalPlaces() <= MAX_FIGURE_PLACES;

export function sum(values: Iterable<Decimal.Value>): Exact {
  let total = new Exact(0);
  for (const value of values) total = total.plus(value);
  return total;
}

/** Drops the noise that chained divisions leave in the last digits, so that 100 × 10 / (200 / 23) is exactly 115. */
export const settle = (value: Exact): Exact => (value.precision() > 48 ? value.toSignificantDigits(48) : value);

export const percentOf = (part: Exact, whole: Decimal.Value): Exact => part.times(100).div(whole);

/** A percentage as it is shown: two places, half up. */
export const showPercent = (value: Exact | null): number | null =>
  value === null ? null : settle(value).toDecimalPlaces(2).toNumber() + 0;

/** Whether parts go past their total. Under a negative total, a correction, that means below it. */
export const overshoots = (parts: Exact, total: number): boolean => (total < 0 ? parts.lt(total) : parts.gt(total));

/** Whether a percentage is that fraction, rounded to as many places as it has. */
export const repeatsFraction = (value: number, numerator: number, denominator: number): boolean =>
  percentOf(new Exact(numerator), denominator)
    .minus(value)
    .abs()
    .lt(new Exact(10).pow(-Math.min(new Exact(value).decimalPlaces(), 8)));
