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

/** A percentage or an average as it is shown: two places, half up. Below 0.1 it keeps two digits, so only zero is 0. */
export function roundPercent(value: Exact | null): number | null {
  if (value === null) return null;
  if (value.decimalPlaces() <= 2) return value.toNumber() + 0;
  return (value.abs().lt(0.1) ? settle(value).toSignificantDigits(2) : settle(value).toDecimalPlaces(2)).toNumber();
}

/** The value if it is a whole number from 0 to 9,999,999, which decimal.js keeps as one element. Most figures are. */
const asSmallCount = ({ s: sign, e: exponent, d: digits }: Exact): number | undefined =>
  sign > 0 && exponent >= 0 && exponent < 7 && digits.length === 1 ? digits[0] : undefined;

export const roundFigure = (value: Exact): number => asSmallCount(value) ?? settle(value).toNumber() + 0;

/** `roundPercent(percentOf(part, whole))`, which for small counts whole-number arithmetic gives many times faster. */
export function roundedPercentOf(part: Exact, whole: Exact): number | null {
  const [count, outOf] = [asSmallCount(part), asSmallCount(whole)];
  if (count === undefined || !outOf || count * 1000 < outOf) return roundPercent(percentOf(part, whole));
  return Math.floor((20_000 * count + outOf) / (2 * outOf)) / 100;
}

/** Whether parts go past their total. Under a negative total, a correction, that means below it. */
export const overshoots = (parts: Exact, total: number): boolean => (total < 0 ? parts.lt(total) : parts.gt(total));

/** Whether a percentage, or a rate per some other number, is that fraction, rounded to as many places as it has. */
export const repeatsFraction = (value: number, numerator: number, denominator: number, per = 100): boolean =>
  new Exact(numerator)
    .times(per)
    .div(denominator)
    .minus(value)
    .abs()
    .lt(new Exact(10).pow(-Math.min(new Exact(value).decimalPlaces(), 8)));
