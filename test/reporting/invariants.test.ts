import fc from 'fast-check';
import type { AchievementRules } from '../../src/domain/arithmetic/achievement.js';
import { actualsByCategory } from '../../src/domain/arithmetic/breakdown.js';
import type { IndicatorProgress } from '../../src/domain/arithmetic/indicator-progress.js';
import { Schedule } from '../../src/domain/arithmetic/schedule.js';
import { Standings } from '../../src/domain/arithmetic/standings.js';
import { type Report, reportedBy } from '../../src/domain/arithmetic/timeline.js';
import { addDays } from '../../src/domain/days.js';
import { Exact, percentOf, roundedPercentOf, roundFigure, roundPercent, sum } from '../../src/domain/exact.js';
import { type Accumulation, ACCUMULATIONS, type Measure } from '../../src/domain/indicator-kind.js';

const SEEDED = { seed: 20_261_220, numRuns: 300 };
const AS_OF = '2023-06-30';
const PERIODS = [2021, 2022, 2023].map((number) => ({ start: `${number}-01-01`, end: `${number}-12-31`, target: 10 }));

const days = fc.integer({ min: -60, max: 1100 }).map((offset) => addDays('2021-01-01', offset));
const cents = fc.integer({ min: 0, max: 100_000 });
const sites = fc.constantFrom(null, 'North', 'South');
const accumulations = fc.constantFrom(...ACCUMULATIONS);

const numberReports = fc.array(
  fc
    .record({ date: days, site: sites, female: fc.option(cents), male: fc.option(cents), rest: cents })
    .map(({ date, site, female, male, rest }) => ({
      date,
      site,
      value: ((female ?? 0) + (male ?? 0) + rest) / 100,
      breakdown: Object.entries({ female, male }).flatMap(([id, value]) =>
        value === null ? [] : [{ categoryIds: [id], value: value / 100 }],
      ),
    })),
  { maxLength: 12 },
);

const kindOf = (accumulation: Accumulation, measure: Measure = 'number') => ({
  measure,
  accumulation,
  direction: 'increase' as const,
  baseline: null,
});

const progressOf = (kind: AchievementRules, reports: Report[]) =>
  new Standings([], AS_OF).progress({ ...kind, id: 'only', formula: null, tolerance: 15, periods: PERIODS, reports });

const figures = ({ periods, toDate, overall }: IndicatorProgress<unknown>) =>
  [...periods, toDate, overall].map(({ actual }) => actual.value?.toFixed() ?? null);

it('does not depend on the order of entry across dates', () => {
  const distinct = fc.uniqueArray(
    fc.record({ date: days, site: sites, value: cents, denominator: fc.integer({ min: 1, max: 999 }) }),
    { selector: ({ date }) => date },
  );
  const twoOrders = distinct.chain((reports) =>
    fc.tuple(fc.constant(reports), fc.shuffledSubarray(reports, { minLength: reports.length })),
  );
  fc.assert(
    fc.property(
      accumulations,
      fc.constantFrom<Measure>('number', 'percentage'),
      twoOrders,
      (accumulation, measure, [one, other]) => {
        expect(figures(progressOf(kindOf(accumulation, measure), other))).toEqual(
          figures(progressOf(kindOf(accumulation, measure), one)),
        );
      },
    ),
    SEEDED,
  );
});

it('has categories and unspecified that add up to the total', () => {
  const by = { dimensionId: 'sex', categoryIds: ['female', 'male'], dimensionsOf: () => ['sex'] };
  fc.assert(
    fc.property(accumulations, numberReports, (accumulation, reports) => {
      const rows = actualsByCategory(
        kindOf(accumulation),
        new Schedule(PERIODS, AS_OF),
        reportedBy(reports, AS_OF),
        by,
      ).map(({ periods, toDate, overall }) => [...periods, toDate, overall]);
      const added = rows[0]!.map((_, column) => {
        const values = rows.flatMap((row) => row[column]!.value ?? []);
        return values.length > 0 ? sum(values).toFixed() : null;
      });
      expect(added).toEqual(figures(progressOf(kindOf(accumulation), reports)));
    }),
    SEEDED,
  );
});

it('never turns zero into null, nor null into zero', () => {
  fc.assert(
    fc.property(accumulations, fc.array(days, { maxLength: 4 }), (accumulation, dates) => {
      const zeroIfAny = (start: string, end: string) =>
        dates.some((date) => date >= start && date <= end && date <= AS_OF) ? '0' : null;
      expect(
        figures(
          progressOf(
            kindOf(accumulation),
            dates.map((date) => ({ date, value: 0 })),
          ),
        ),
      ).toEqual([
        ...PERIODS.map(({ start, end }) => zeroIfAny(start, end)),
        zeroIfAny('', '2022-12-31'),
        zeroIfAny('', AS_OF),
      ]);
    }),
    SEEDED,
  );
});

it('shows the same by the short way for small counts as by exact division', () => {
  const edges = fc.constantFrom(0, 1, 8, 160, 20_000, 9_999_999, 10_000_000, 0.5, 0.0000001, -1);
  const numbers = fc.oneof(edges, fc.nat(400), fc.integer({ min: -1000, max: 20_000_000 }));
  fc.assert(
    fc.property(
      numbers,
      numbers.filter((whole) => whole > 0),
      (count, outOf) => {
        const [part, whole] = [new Exact(count), new Exact(outOf)];
        expect([roundFigure(part), roundedPercentOf(part, whole)]).toEqual([
          count,
          roundPercent(percentOf(part, whole)),
        ]);
      },
    ),
    { ...SEEDED, numRuns: 3000 },
  );
});

it('adds as whole cents do', () => {
  fc.assert(
    fc.property(numberReports, (reports) => {
      const counted = reports.filter(({ date }) => date <= AS_OF).map(({ value }) => Math.round(value * 100));
      expect(progressOf(kindOf('sum'), reports).overall.actual.value?.times(100).toNumber()).toBe(
        counted.length > 0 ? counted.reduce((a, b) => a + b) : undefined,
      );
    }),
    SEEDED,
  );
});
