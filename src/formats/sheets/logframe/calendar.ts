import { addDays, type Day, type DayRange, daysBetween, describeRange } from '../../../domain/days.js';
import { foldName } from '../../../domain/text.js';
import { FormatError } from '../../format-error.js';
import type { ReadOptions } from '../../plan.js';
import type { Place } from '../../warnings.js';
import { placeInYear, readStage, type Stage } from './stages.js';

/** Gives days to the stages of a sheet: their own, those from the options, or else the current year's. */
export class Calendar {
  private readonly span: DayRange;
  private readonly warned = new Set<string>();

  constructor(
    private readonly options: ReadOptions,
    today: Day,
    private readonly place: Place,
  ) {
    const { end: last } = options;
    const start = options.start ?? `${(last ?? today).slice(0, 4)}-01-01`;
    const end = last ?? [`${today.slice(0, 4)}-12-31`, `${start.slice(0, 4)}-12-31`].sort().at(-1) ?? start;
    if (end < start) throw new FormatError('ambiguous_file', 'The end option is before the start option.');
    this.span = { start, end };
  }

  /** The days of a stage that can be dated by itself. */
  rangeOf({ label, range, offset, month, isFiscal }: Stage): DayRange | undefined {
    const given = Object.entries(this.options.dates ?? {}).find(([name]) => foldName(name) === foldName(label))?.[1];
    if (given !== undefined) {
      const stated = readStage(given, this.options).stage.range;
      if (!stated)
        throw new FormatError(
          'ambiguous_file',
          `The dates option gives "${given}" for ${label}, which is neither a day nor a period such as "2025 Q2".`,
        );
      return stated;
    }
    if (isFiscal && range)
      this.warnOnce(
        'fiscal_year_assumed',
        `Years such as ${label} were taken to start in ${range.start.slice(5, 7) === '01' ? 'January' : 'July'}. The yearStartMonth option changes that.`,
      );
    if (range ?? !(offset ?? month)) return range;
    if (!this.options.start)
      this.warnOnce(
        'dates_assumed',
        `The sheet does not say when ${label} is, so the first year was taken to be ${this.span.start.slice(0, 4)}. The start option changes that.`,
      );
    return placeInYear({ offset, month }, this.span.start);
  }

  /** From the day after `last` to `end`, by default that of the project, if that is known and later. */
  restAfter(last: Day | null, end = this.options.end): DayRange | null {
    return last && end && last < end ? { start: addDays(last, 1), end } : null;
  }

  /** Undated stages, in order. They all begin together and end in even steps, so that every actual counts at once. */
  assume(count: number, after: Day | null): DayRange[] {
    const { start } = this.span;
    const from = after && after >= start ? addDays(after, 1) : start;
    const end = from > this.span.end ? `${from.slice(0, 4)}-12-31` : this.span.end;
    if (!this.options.end)
      this.warnOnce(
        'dates_assumed',
        `Figures with no date were put in ${describeRange({ start, end })}. The start, end and dates options change that.`,
      );
    const days = daysBetween(from, end) + 1;
    return Array.from({ length: count }, (_, index) => ({
      start,
      end: addDays(from, Math.ceil((days * (index + 1)) / count) - 1),
    }));
  }

  private warnOnce(code: string, message: string): void {
    if (this.warned.size < this.warned.add(code).size) this.place.warn(code, message);
  }
}
