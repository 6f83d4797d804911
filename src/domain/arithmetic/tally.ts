import { Exact, roundFigure, roundPercent } from '../exact.js';
import { isRate, type Measure, multiplierOf, type Scale } from '../indicator-kind.js';
import type { Figures } from './figures.js';

/** Why a figure needs a second look. Each becomes a flag. */
export type Doubt = 'cannot_pool' | 'unweighted' | 'mixed_sites' | 'carried_forward' | 'conflicting_reports';

/** An indicator's figure at some point. Zero is a value; missing is null. */
export interface Actual {
  value: Exact | null;
  /** What a percentage or an average is made of, if that is known, so that it can be pooled further. */
  fraction: { numerator: Exact; denominator: Exact } | null;
  doubts: readonly Doubt[];
}

export const NO_DOUBTS: readonly Doubt[] = [];

export const MISSING: Actual = { value: null, fraction: null, doubts: NO_DOUBTS };

export const plainActual = (value: Exact): Actual => ({ value, fraction: null, doubts: NO_DOUBTS });

export const withDoubts = (actual: Actual, doubts: readonly Doubt[]): Actual =>
  doubts.length === 0 ? actual : { ...actual, doubts: [...new Set([...actual.doubts, ...doubts])] };

/** Whether figures were reported, even ones that could not be combined. */
export const hasFigures = ({ value, doubts }: Actual): boolean => value !== null || doubts.includes('cannot_pool');

export const shownValue = (measure: Measure, { value }: Actual): number | null =>
  isRate(measure) || value === null ? roundPercent(value) : roundFigure(value);

const ZERO = new Exact(0);

/** Reports added together. A tally can be taken from another, which gives what came between them. */
export class Tally {
  static readonly EMPTY = new Tally(0, ZERO, 0, ZERO, ZERO);

  private constructor(
    /** The reports that are a bare value, and their sum. */
    private readonly bare: number,
    private readonly value: Exact,
    /** The reports that are a fraction, and their sums. */
    private readonly fractions: number,
    private readonly numerator: Exact,
    private readonly denominator: Exact,
  ) {}

  static ofValue(value: Exact | number): Tally {
    return new Tally(1, new Exact(value), 0, ZERO, ZERO);
  }

  static ofFraction(numerator: Exact | number, denominator: Exact | number): Tally {
    return new Tally(0, ZERO, 1, new Exact(numerator), new Exact(denominator));
  }

  /** Empty if the figures hold no number that this measure can use. */
  static of(scale: Scale, { value, numerator, denominator }: Figures): Tally {
    if (scale.measure === 'qualitative') return Tally.EMPTY;
    if (denominator != null && isRate(scale.measure)) {
      if (numerator != null) return Tally.ofFraction(numerator, denominator);
      if (value != null)
        return Tally.ofFraction(new Exact(value).times(denominator).div(multiplierOf(scale)), denominator);
    }
    return value == null ? Tally.EMPTY : Tally.ofValue(value);
  }

  static total(tallies: Iterable<Tally>): Tally {
    let total = Tally.EMPTY;
    for (const tally of tallies) total = total.plus(tally);
    return total;
  }

  get isEmpty(): boolean {
    return this.bare + this.fractions === 0;
  }

  /** How much it takes in: the count itself, or the cases behind a rate. */
  size(measure: Measure): Exact {
    return isRate(measure) ? this.denominator : this.value;
  }

  plus(other: Tally): Tally {
    return this.isEmpty ? other : this.combine(other, 1);
  }

  minus(other: Tally): Tally {
    return this.combine(other, -1);
  }

  /** What this one report leaves once its parts are taken out. Of a rate, only a fraction leaves anything known. */
  remainderAfter(parts: Tally, measure: Measure): Tally {
    if (this.isEmpty || parts.isEmpty) return this;
    if (measure === 'number') return Tally.ofValue(this.value.minus(parts.value));
    const denominator = this.denominator.minus(parts.denominator);
    return this.bare + parts.bare === 0 && denominator.gt(0)
      ? Tally.ofFraction(this.numerator.minus(parts.numerator), denominator)
      : Tally.EMPTY;
  }

  /** Numbers add up, and rates pool. With no denominators at all, averages give their mean, and percentages nothing. */
  toActual(scale: Scale): Actual {
    const { bare, value, fractions, numerator, denominator } = this;
    if (this.isEmpty) return MISSING;
    if (scale.measure === 'number' || (bare === 1 && fractions === 0)) return plainActual(value);
    if (scale.measure === 'average' && fractions === 0) return withDoubts(plainActual(value.div(bare)), ['unweighted']);
    if (bare > 0) return withDoubts(MISSING, ['cannot_pool']);
    const pooled = numerator.times(multiplierOf(scale)).div(denominator);
    return { value: pooled, fraction: { numerator, denominator }, doubts: NO_DOUBTS };
  }

  private combine(other: Tally, sign: 1 | -1): Tally {
    if (other.isEmpty) return this;
    const add = (a: Exact, b: Exact): Exact => (b === ZERO ? a : sign > 0 ? a.plus(b) : a.minus(b));
    return new Tally(
      this.bare + sign * other.bare,
      add(this.value, other.value),
      this.fractions + sign * other.fractions,
      add(this.numerator, other.numerator),
      add(this.denominator, other.denominator),
    );
  }
}
