import { contains, type Day } from '../days.js';
import type { IndicatorKind } from '../indicator-kind.js';
import { type Entry, holdsFigure } from './entries.js';
import type { TargetPeriod } from './figures.js';
import type { Schedule } from './schedule.js';
import { type Actual, hasFigures, MISSING } from './tally.js';
import type { Timeline } from './timeline.js';

/** What was reported for each of an indicator's periods. */
export class ReportingRecord<Period extends TargetPeriod> {
  readonly actuals = new Map<Period, Actual>();
  /** The latest words. */
  readonly texts = new Map<Period, string>();
  /** The day of the last entry that holds a figure, or empty. */
  readonly lastReported: Day;
  private readonly withEntries = new Set<Period>();
  private readonly withNil = new Set<Period>();
  /** The day up to which an entry that names the period speaks for all of it. */
  private readonly totalledUntil = new Map<Period, Day>();

  /** `entries` are the indicator's own, or for a formula those of its operands. */
  constructor(
    private readonly kind: IndicatorKind,
    readonly schedule: Schedule<Period>,
    entries: readonly Entry[],
    readonly timeline: Timeline,
    holdsAnything: (entry: Entry) => boolean = holdsFigure,
  ) {
    for (const entry of entries) {
      const { nil, text } = entry.report;
      const periods = kind.accumulation === 'latest' ? schedule.closestTo(entry) : schedule.holding(entry);
      if (nil) for (const period of periods) this.withNil.add(period);
      if (holdsAnything(entry)) for (const period of periods) this.withEntries.add(period);
      if (text) for (const period of schedule.closestTo(entry)) this.texts.set(period, text);
      if (entry.period && periods[0] && (nil || holdsFigure(entry))) this.totalledUntil.set(periods[0], entry.date);
    }
    this.lastReported = entries.findLast(holdsAnything)?.date ?? '';
    for (const period of this.withEntries) this.actuals.set(period, timeline({ kind: 'periods', periods: [period] }));
  }

  actualOf(period: Period): Actual {
    return this.actuals.get(period) ?? MISSING;
  }

  /** All that was reported for it is that there was nothing to count. */
  isNil(period: Period): boolean {
    return this.withNil.has(period) && !this.withEntries.has(period);
  }

  hasEntry(period: Period): boolean {
    return (
      this.withNil.has(period) || (this.kind.measure === 'qualitative' ? this.texts : this.withEntries).has(period)
    );
  }

  /** Stricter than `hasEntry` for a formula or a category, which entries may leave without a figure. */
  hasReport(period: Period): boolean {
    return this.withNil.has(period) || hasFigures(this.actualOf(period));
  }

  /** Whether it has a report, and no period inside it lacks one. */
  isFullyReported(period: Period): boolean {
    const isAccountedFor = (inner: Period): boolean => this.hasReport(inner) || this.isCoveredByTotal(inner, period);
    return this.hasReport(period) && this.schedule.inside(period).every(isAccountedFor);
  }

  /** Whether a total covers days on both sides of this one, and so belongs to neither side. */
  hasTotalAcross(day: Day): boolean {
    return [...this.totalledUntil].some(([{ start }, until]) => start < day && until >= day);
  }

  /** The oldest period that has ended and still waits for an entry. */
  firstOverdue(): Period | undefined {
    return this.schedule.ended.find((period) => !this.hasEntry(period) && !this.isCoveredByTotal(period));
  }

  /** Whether a total for a longer period, though none beyond `limit`, has since taken this one in. */
  isCoveredByTotal(period: Period, limit?: Period): boolean {
    return this.schedule
      .around(period)
      .some((outer) => (!limit || contains(limit, outer)) && (this.totalledUntil.get(outer) ?? '') >= period.end);
  }
}
