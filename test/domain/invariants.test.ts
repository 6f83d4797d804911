import fc from 'fast-check';
import { byCategory, bySite } from '../../src/domain/arithmetic/breakdown.js';
import { Explanation } from '../../src/domain/arithmetic/explanation/explain.js';
import type { IndicatorProgress } from '../../src/domain/arithmetic/indicator-progress.js';
import { rollUpCompared } from '../../src/domain/arithmetic/roll-up.js';
import type { Measured } from '../../src/domain/arithmetic/standings.js';
import { contains, findCrossing } from '../../src/domain/days.js';
import { Exact, percentOf, roundedPercentOf, roundFigure, roundPercent, sum } from '../../src/domain/exact.js';
import { presentHorizons } from '../../src/modules/reporting/progress/progress.presenter.js';
import { amounts, AS_OF, days, indicators, NUMBER_KINDS, progressOf, SEEDED, standings } from './indicators.js';

const SUMS = ['number sum'];

const figures = ({ periods, toDate, overall, range }: IndicatorProgress<unknown>) =>
  [...periods, toDate, overall, range!].map(({ actual }) => actual.value?.toFixed() ?? null);

const holds = ({ start, end }: { start: string; end: string }, day: string) => start <= day && day <= end;

it('does not depend on the order in which entries of different days are made', () => {
  const shuffled = indicators().chain((indicator) => {
    const byDay = [...Map.groupBy(indicator.reports, ({ date }) => date).values()];
    return fc.tuple(fc.constant(indicator), fc.shuffledSubarray(byDay, { minLength: byDay.length }));
  });
  fc.assert(
    fc.property(shuffled, ([indicator, byDay]) => {
      expect(progressOf(indicator, { reports: byDay.flat() })).toEqual(progressOf(indicator));
    }),
    SEEDED,
  );
});

describe('the explanation', () => {
  /** The actual of some reports, worked out by hand. */
  function byHand({ measure }: Measured, reports: Measured['reports']) {
    const values = reports.map(({ value }) => value!);
    const total = (terms: number[]) => terms.reduce((a, b) => a + b, 0);
    if (reports.length === 0) return null;
    if (measure === 'number' || reports.length === 1) return total(values);
    if (reports.every(({ denominator }) => denominator))
      return (
        total(reports.map(({ value, denominator }) => value! * denominator!)) /
        total(reports.map(({ denominator }) => denominator!))
      );
    return measure === 'average' && reports.every(({ denominator }) => !denominator)
      ? total(values) / values.length
      : null;
  }

  it('ends at the figures that progress shows', () => {
    fc.assert(
      fc.property(indicators(), (indicator) => {
        const progress = progressOf(indicator);
        const shown: any = presentHorizons(indicator.measure, progress);
        const steps = new Explanation(standings(), indicator).steps();
        for (const { about, figure, text } of steps.filter(({ about }) => about.includes('.'))) {
          expect([about, figure]).toEqual([about, about.split('.').reduce((parent, key) => parent[key], shown)]);
          expect(text).toContain(figure === null ? ' since ' : new Exact(figure).toFixed());
        }
        expect(steps.at(-1)).toMatchObject({
          about: 'status',
          figure: shown.toDate.fromBaseline ?? shown.toDate.percent,
        });
      }),
      SEEDED,
    );
  });

  it('lists as counted exactly the entries that make the figure, and accounts for all others', () => {
    fc.assert(
      fc.property(indicators(), (indicator) => {
        const explanation = new Explanation(standings(), indicator);
        const { toDate, overall } = explanation.progress;
        const fates = [...explanation.fates()];
        const agrees = (actual: Exact | null, isIn: (fate: any) => boolean) => {
          const expected = byHand(
            indicator,
            fates.flatMap(([report, fate]) => (isIn(fate) ? [report] : [])),
          );
          return actual === null || expected === null ? actual === expected : actual.minus(expected).abs().lt(1e-6);
        };
        const basis = explanation.basis === 'overall.actual' ? overall : toDate.compared;
        expect(agrees(basis.actual.value, ({ reason }) => reason === null)).toBe(true);
        expect(agrees(overall.actual.value, ({ inOverall }) => inOverall)).toBe(true);
        expect(fates).toHaveLength(indicator.reports.filter(({ date }) => date <= AS_OF).length);
      }),
      SEEDED,
    );
  });
});

describe('for a sum number', () => {
  it('an entry in no period with a target never changes the status', () => {
    fc.assert(
      fc.property(indicators(SUMS), days, amounts, (indicator, date, value) => {
        fc.pre(!indicator.periods.some((period) => period.target !== null && holds(period, date)));
        const [before, after] = [
          progressOf(indicator),
          progressOf(indicator, { reports: [...indicator.reports, { date, value }] }),
        ];
        expect([after.status, after.toDate.percent]).toEqual([before.status, before.toDate.percent]);
      }),
      SEEDED,
    );
  });

  it('an unreported period never improves the status', () => {
    const earlier = { start: '2019-01-01', end: '2019-12-31' };
    fc.assert(
      fc.property(indicators(SUMS), amounts, (indicator, target) => {
        const [before, after] = [
          progressOf(indicator),
          progressOf(indicator, { periods: [...indicator.periods, { ...earlier, target }] }),
        ];
        const rank = ({ status }: typeof before) => ['behind', 'on_track', 'ahead'].indexOf(status);
        expect(rank(after)).toBeLessThanOrEqual(rank(before));
        expect(after.score?.toNumber() ?? 0).toBeLessThanOrEqual(before.score?.toNumber() ?? 0);
      }),
      SEEDED,
    );
  });

  it('where lower is better, a target for days that have no report never helps', () => {
    fc.assert(
      fc.property(indicators(SUMS, { withTotals: false }), (indicator) => {
        const { periods, reports } = indicator;
        const silent = periods.filter((period) => !reports.some(({ date }) => holds(period, date)));
        const raised = periods.map((period) =>
          period.target !== null && silent.some((inner) => contains(period, inner))
            ? { ...period, target: 1e9 }
            : period,
        );
        const scoreWith = (own: typeof periods) =>
          progressOf(indicator, { periods: own, direction: 'decrease' }).toDate.percent;
        const farther = raised.map((period) => (period.target === 1e9 ? { ...period, target: 2e9 } : period));
        expect(scoreWith(farther)).toEqual(scoreWith(raised));
      }),
      SEEDED,
    );
  });

  it('entries add as whole cents do', () => {
    fc.assert(
      fc.property(indicators(SUMS, { withTotals: false }), (indicator) => {
        const { periods, overall } = progressOf(indicator);
        for (const [range, { value }] of [
          ...periods.map(({ period, actual }) => [period, actual] as const),
          [{ start: '', end: AS_OF }, overall.actual] as const,
        ]) {
          const cents = indicator.reports
            .filter(({ date, nil }) => !nil && date <= AS_OF && holds(range, date))
            .map((report) => Math.round(report.value! * 100));
          expect(value?.times(100).toNumber()).toBe(cents.length > 0 ? cents.reduce((a, b) => a + b) : undefined);
        }
      }),
      SEEDED,
    );
  });

  it('a total that only repeats the entries before it changes nothing overall', () => {
    fc.assert(
      fc.property(indicators(SUMS, { withTotals: false }), fc.nat(), days, (indicator, pick, date) => {
        const holders = indicator.periods.filter((period) => holds(period, date));
        fc.pre(holders.length > 0 && date <= AS_OF);
        const period = holders[pick % holders.length]!;
        const value = sum(
          indicator.reports
            .filter((each) => holds({ start: period.start, end: date }, each.date))
            .map((each) => each.value ?? 0),
        ).toNumber();
        const after = progressOf(indicator, { reports: [{ date, value, periodId: period.id }, ...indicator.reports] });
        expect(after.overall.actual.value!.toFixed()).toBe(
          progressOf(indicator).overall.actual.value?.toFixed() ?? '0',
        );
      }),
      SEEDED,
    );
  });
});

it.each([
  ['sites', bySite(['north', 'south'])],
  [
    'categories',
    byCategory({
      dimensionId: 'sex',
      categoryIds: ['female', 'male'],
      dimensionsOf: () => ['sex'],
      overlapping: new Set(),
    }),
  ],
])('has %s of a number that add up to the whole', (_, division) => {
  fc.assert(
    fc.property(indicators(NUMBER_KINDS), (indicator) => {
      const rows = standings().divided(indicator, division).map(figures);
      const added = rows[0]!.map((_, column) => {
        const values = rows.flatMap((row) => row[column] ?? []);
        return values.length > 0 ? sum(values).toFixed() : null;
      });
      expect(added).toEqual(figures(progressOf(indicator)));
    }),
    SEEDED,
  );
});

it('gives a portfolio of one indicator the percentage of that indicator', () => {
  fc.assert(
    fc.property(indicators(), (indicator) => {
      const { toDate } = progressOf(indicator);
      const { percent } = rollUpCompared(indicator, [{ ...toDate, baseline: null }]);
      expect(roundPercent(percent)).toBe(roundPercent(toDate.percent));
    }),
    SEEDED,
  );
});

it('never turns zero into null, nor null into zero', () => {
  const periods = [2021, 2022, 2023].map((number) => ({
    start: `${number}-01-01`,
    end: `${number}-12-31`,
    target: 10,
  }));
  fc.assert(
    fc.property(indicators(), fc.array(days, { maxLength: 4 }), (indicator, dates) => {
      const zeroIfAny = (start: string, end: string) =>
        dates.some((date) => holds({ start, end }, date) && date <= AS_OF) ? '0' : null;
      expect(
        figures(progressOf(indicator, { periods, reports: dates.map((date) => ({ date, value: 0, denominator: 1 })) })),
      ).toEqual([
        ...periods.map(({ start, end }) => zeroIfAny(start, end)),
        zeroIfAny('', '2022-12-31'),
        zeroIfAny('', AS_OF),
        zeroIfAny('2022-01-01', AS_OF),
      ]);
    }),
    SEEDED,
  );
});

it('finds crossing periods exactly when two overlap and neither holds the other', () => {
  const ranges = fc.array(
    fc
      .tuple(days, days)
      .map((ends) => ends.sort())
      .map(([start, end]) => ({ start, end })),
    { maxLength: 5 },
  );
  fc.assert(
    fc.property(ranges, (all) => {
      const crosses = all.some((a) => all.some((b) => a.start < b.start && b.start <= a.end && a.end < b.end));
      expect(findCrossing(all) !== null).toBe(crosses);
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
