import type { Figures } from '../../domain/arithmetic/figures.js';
import { contains, type DayRange, describeRange } from '../../domain/days.js';
import { overshoots, sum } from '../../domain/exact.js';
import type { Measure } from '../../domain/indicator-kind.js';
import { foldName } from '../../domain/text.js';
import { FIGURE_FIELDS, parseCategories } from '../categories.js';
import type { PlannedEntry, PlannedPart, PlannedPeriod } from '../plan.js';
import type { Checker } from './checker.js';
import type { PartRecord, RecordOf } from './logframe-records.js';

/** Turns an indicator's records of periods and entries into their part of a plan. */
export class FigurePlanner {
  private readonly overlapping: Set<string>;

  constructor(
    dimensions: RecordOf<'dimension'>[],
    private readonly check: Checker,
  ) {
    this.overlapping = new Set(dimensions.filter(({ overlapping }) => overlapping).map(({ name }) => foldName(name)));
  }

  periods(records: RecordOf<'period'>[], { ref, measure }: RecordOf<'indicator'>): PlannedPeriod[] {
    return records.map(({ indicator, parts, ...period }) => {
      const what = `the target of ${ref} for ${describeRange(period)}`;
      return { ...period, targetBreakdown: this.breakdown(parts, measure, period.target, what) };
    });
  }

  entries(records: RecordOf<'entry'>[], { ref, measure }: RecordOf<'indicator'>, periods: DayRange[]): PlannedEntry[] {
    const seen = new Map<string, number>();
    const byName = new Map(periods.map(({ start, end }) => [describeRange({ start, end }), { start, end }]));
    return records.map(({ indicator, parts, nil, period: name, ...entry }) => {
      const what = `the entry for ${ref} on ${entry.date}`;
      const place = `${entry.date} ${foldName(entry.site ?? '')}`;
      seen.set(place, (seen.get(place) ?? 0) + 1);
      const day = { start: entry.date, end: entry.date };
      const period = name === null ? day : byName.get(name.trim());
      if (!period || !contains(period, day))
        return this.check.fail(
          `${what} is for "${String(name)}", which is no period of that indicator with that day in it`,
        );
      if (nil && (hasFigure(entry) || parts.length > 0))
        this.check.fail(`${what} says that there was nothing to count, but has a figure`);
      return {
        ...entry,
        breakdown: this.breakdown(parts, measure, entry.value ?? 0, what),
        key: `${place} ${String(seen.get(place))}`,
        period,
        isDatedToday: false,
        ...(nil && { nil }),
        ...(name !== null && { namesPeriod: true }),
      };
    });
  }

  private breakdown(parts: PartRecord[], measure: Measure, total: number | null, what: string): PlannedPart[] {
    const breakdown = parts.map((part) => ({ ...part, categories: parseCategories(part.categories) ?? [] }));
    if (measure !== 'number' || total === null) return breakdown;
    for (const group of Map.groupBy(breakdown, (part) => this.groupOf(part)).values())
      if (overshoots(sum(group.map(({ value }) => value ?? 0)), total))
        this.check.fail(`the breakdown of ${what} goes beyond its value`);
    return breakdown;
  }

  /** The same for parts that may be added. Each category that overlaps others has the total to itself. */
  private groupOf({ categories }: PlannedPart): string {
    const names = categories.map((pair) => (this.overlapping.has(foldName(pair[0])) ? pair : pair.slice(0, 1)));
    return JSON.stringify(names.map((pair) => pair.map(foldName)).sort());
  }
}

const hasFigure = (figures: Figures): boolean => FIGURE_FIELDS.some((field) => figures[field] != null);
