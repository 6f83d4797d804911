import { describeRange } from '../../days.js';
import { Exact, roundPercent } from '../../exact.js';
import type { Operation } from '../../formula.js';
import { type Accumulation, type IndicatorKind, isRate, multiplierOf } from '../../indicator-kind.js';
import type { AchievementRules, Comparison, Status } from '../achievement.js';
import type { Entry } from '../entries.js';
import type { TargetPeriod } from '../figures.js';
import { type Actual, shownValue } from '../tally.js';

// Only words: every number here has been worked out before.

const MAX_LISTED = 12;

/** Never as 1e-7. */
export const inDigits = (value: Exact | number | null): string =>
  value === null ? 'none' : new Exact(value).toFixed();

export const countOf = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;

export const nameOf = (period: TargetPeriod): string => period.label ?? describeRange(period);

export const listOf = (items: readonly string[], separator = ', '): string =>
  items.length > MAX_LISTED
    ? [...items.slice(0, 3), `${items.length - 4} more`, items.at(-1)].join(separator)
    : items.join(separator);

const RULES: Record<Accumulation, string> = {
  sum: 'Each entry reports something new, and each target is for its own period.',
  running: 'Each entry reports something new, and each target is the total to reach by the end of its period.',
  latest: 'Each entry is a level, which replaces the one before it for its site.',
  max: 'The same people may be counted again and again, so only the highest entry of each site counts.',
};

export function ruleSentence({ measure, accumulation, direction }: IndicatorKind, hasFormula: boolean): string {
  if (measure === 'qualitative') return 'This indicator is reported in words, so nothing is worked out.';
  const rule = hasFormula ? 'Its actuals are worked out from other indicators.' : RULES[accumulation];
  return `${rule} ${direction === 'increase' ? 'Higher' : 'Lower'} is better.`;
}

/** How some entries come to their actual, to follow "the actual is". */
export function fromEntries(kind: IndicatorKind, entries: readonly Entry[], actual: Actual): string {
  const shown = inDigits(shownValue(kind.measure, actual));
  const those = countOf(entries.length, 'entry', 'entries');
  if (entries.length === 0) return 'missing, since no entry counts';
  if (actual.value === null) return `missing, since the ${those} cannot be pooled without all their denominators`;
  if (actual.fraction) {
    const { numerator, denominator } = actual.fraction;
    const working = `${multiplierOf(kind)} × ${inDigits(numerator)} / ${inDigits(denominator)} = ${shown}`;
    return `${working}, from ${entries.length > 1 ? `the numerators and denominators of ${those}` : those}`;
  }
  if (entries.length === 1) return `${shown}, from the entry of ${String(entries[0]?.date)}`;
  const terms = listOf(
    entries.map(({ report: { value = null, site } }) => inDigits(value) + (site ? ` (${site})` : '')),
    ' + ',
  );
  return isRate(kind.measure) ? `the mean (${terms}) / ${entries.length} = ${shown}` : `${terms} = ${shown}`;
}

const SIGNS: Partial<Record<Operation, string>> = { sum: ' + ', difference: ' − ', ratio: ' / ' };
const NAMES: Partial<Record<Operation, string>> = { average: 'the mean', min: 'the lowest', max: 'the highest' };

export function fromOperands(
  kind: IndicatorKind,
  operation: Operation,
  operands: readonly { name: string; actual: number | null }[],
  actual: Actual,
): string {
  const lacking = operands.find((operand) => operand.actual === null);
  if (lacking && actual.value === null) return `missing, since "${lacking.name}" has no figure`;
  if (actual.value === null) return 'missing, since the ratio would divide by zero';
  const terms = operands.map(({ name, actual: own }) => `${inDigits(own)} ("${name}")`);
  const prefix = operation === 'ratio' ? `${multiplierOf(kind)} × ` : NAMES[operation] ? `${NAMES[operation]} of ` : '';
  return `${prefix}${listOf(terms, SIGNS[operation])} = ${inDigits(shownValue(kind.measure, actual))}`;
}

/** To follow "the target is". */
export function fromTargets(periods: readonly TargetPeriod[], total: Exact | null): string {
  const terms = periods.map((period) => `${inDigits(period.target)} (${nameOf(period)})`);
  if (terms.length === 0) return 'missing, since no period has one';
  return terms.length === 1 ? terms.join() : `${listOf(terms, ' + ')} = ${inDigits(total)}`;
}

export function percentSentence(
  { direction }: IndicatorKind,
  target: string,
  actual: string,
  percent: Exact | null,
): string {
  const [part, whole] = direction === 'increase' ? [actual, target] : [target, actual];
  return percent
    ? `That is 100 × ${part} / ${whole} = ${inDigits(roundPercent(percent))}%.`
    : `There is no percentage, since it would divide by ${whole}.`;
}

export function baselineSentence({ baseline }: AchievementRules, target: string, actual: string, share: Exact): string {
  const from = inDigits(baseline);
  return `Of the way from the baseline of ${from} to the target, it has covered 100 × (${actual} − ${from}) / (${target} − ${from}) = ${inDigits(roundPercent(share))}%.`;
}

const UNJUDGED: Partial<Record<Status, string>> = {
  not_measured: 'So it is not measured.',
  not_due: 'No period has ended, so it is not due.',
  no_target: 'No period that has ended has a target, so there is nothing to judge it by.',
  no_data: 'There is a target to date but no figure to compare with it, so it has no data.',
};

export function statusSentence(status: Status, { fromBaseline, percent }: Comparison, tolerance: number): string {
  const achievement = fromBaseline ?? percent;
  const verdict = `so it is ${status.replace('_', ' ')}.`;
  const [low, high] = [inDigits(new Exact(100).minus(tolerance)), inDigits(new Exact(100).plus(tolerance))];
  const pick = (behind: string, onTrack: string, ahead: string): string =>
    status === 'behind' ? behind : status === 'ahead' ? ahead : onTrack;
  if (UNJUDGED[status]) return UNJUDGED[status];
  if (!achievement) return `The actual is ${pick('worse than', 'equal to', 'better than')} the target, ${verdict}`;
  const place = pick(`below ${low}%`, `from ${low}% to ${high}%`, `above ${high}%`);
  const shown = inDigits(roundPercent(achievement));
  const caveat = status !== 'on_track' && [low, high].includes(shown) ? ' before it is rounded' : '';
  return `Its achievement of ${shown}% is ${place}${caveat}, ${verdict}`;
}
