import { type Day, type DayRange, describeRange } from '../days.js';
import { addsOverTime, type IndicatorKind } from '../indicator-kind.js';
import { countUpTo, dateOf, type Entry, ownDays, type Selector, type Window } from './entries.js';
import { selectAdded } from './select-added.js';
import { type RoundStart, selectHighest, selectLatest } from './select-levels.js';
import { type Actual, Tally, withDoubts } from './tally.js';

/** Which figure of an indicator is wanted. */
export type Horizon =
  /** As it stands on a day. */
  | { kind: 'day'; day: Day }
  /** As it stands at the end of a period, less what was reported there for a longer one. */
  | { kind: 'end'; period: DayRange }
  /** What these periods show: for `sum` their own entries, and otherwise as at the end of the last. */
  | { kind: 'periods'; periods: readonly DayRange[] }
  /** What a stretch of days brought by itself. */
  | { kind: 'within'; period: DayRange };

/** An indicator's actual, whichever is asked for. It may come from entries, a formula or one category of either. */
export type Timeline = (horizon: Horizon) => Actual;

export interface CountingRules extends IndicatorKind {
  carryForward?: boolean;
}

const upToEndOf = (period: DayRange): Window => ({ start: '', end: period.end, period });

export function windowsOf({ accumulation }: IndicatorKind, horizon: Horizon): Window[] {
  switch (horizon.kind) {
    case 'day':
      return [{ start: '', end: horizon.day }];
    case 'end':
      return [upToEndOf(horizon.period)];
    case 'periods':
      return accumulation === 'sum' ? horizon.periods.map(ownDays) : horizon.periods.slice(-1).map(upToEndOf);
    case 'within':
      return [(accumulation === 'latest' ? upToEndOf : ownDays)(horizon.period)];
  }
}

/** Formulas may share operands many layers deep, and categories share a selection, so each is worked out once. */
export function remembering<Argument, Result>(
  keyOf: (argument: Argument) => string,
  compute: (argument: Argument) => Result,
): (argument: Argument) => Result {
  const known = new Map<string, Result>();
  return (argument) => {
    const key = keyOf(argument);
    if (!known.has(key)) known.set(key, compute(argument));
    return known.get(key) as Result;
  };
}

export const horizonKey = (horizon: Horizon): string =>
  horizon.kind === 'day'
    ? horizon.day
    : horizon.kind + (horizon.kind === 'periods' ? horizon.periods : [horizon.period]).map(describeRange).join();

/** One indicator's entries under its accumulation: which of them count, and what they come to. */
export class Ledger {
  readonly select: Selector;

  /** `entries` are in order, and each holds a figure. */
  constructor(
    private readonly rules: CountingRules,
    private readonly entries: readonly Entry[],
    roundStart: RoundStart,
  ) {
    const { measure, accumulation, carryForward = true } = rules;
    if (addsOverTime(accumulation)) this.select = selectAdded(measure, entries);
    else
      this.select = accumulation === 'max' ? selectHighest(entries) : selectLatest(entries, roundStart, carryForward);
  }

  whole(): Timeline {
    return this.timeline(({ tally }) => tally, this.select);
  }

  /** A timeline for each share of the entries, such as a category. The same entries count in each as in the whole. */
  shares(sharesOf: readonly ((entry: Entry) => Tally)[]): Timeline[] {
    const select = remembering(({ start, end, period }: Window) => [start, end, period?.start].join(), this.select);
    return sharesOf.map((shareOf) => this.timeline(shareOf, select));
  }

  private timeline(shareOf: (entry: Entry) => Tally, select: Selector): Timeline {
    const { rules, entries } = this;
    if (addsOverTime(rules.accumulation) && !entries.some(({ period }) => period)) return this.runningTotals(shareOf);
    return (horizon) => {
      const selections = windowsOf(rules, horizon).map(select);
      const actual = Tally.total(selections.map(({ counted }) => Tally.total(counted.map(shareOf)))).toActual(rules);
      return selections.reduce((so, { doubts }) => withDoubts(so, doubts), actual);
    };
  }

  /** With no totals among them every entry of a window counts, so a figure is the difference of two running totals. */
  private runningTotals(shareOf: (entry: Entry) => Tally): Timeline {
    const { rules, entries } = this;
    let running = Tally.EMPTY;
    const totals = [running, ...entries.map((entry) => (running = running.plus(shareOf(entry))))];
    const between = (from: number, to: number): Tally =>
      to - from === 1 ? shareOf(entries[from] as Entry) : (totals[to] as Tally).minus(totals[from] as Tally);
    return (horizon) => {
      let [total, from, to] = [Tally.EMPTY, 0, 0];
      for (const { start, end } of windowsOf(rules, horizon)) {
        const first = countUpTo(entries, dateOf, start, false);
        if (first !== to) [total, from] = [total.plus(between(from, to)), first];
        to = countUpTo(entries, dateOf, end);
      }
      return total.plus(between(from, to)).toActual(rules);
    };
  }
}
