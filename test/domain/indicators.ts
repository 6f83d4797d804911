import fc from 'fast-check';
import type { Report, TargetPeriod } from '../../src/domain/arithmetic/figures.js';
import { type Measured, Standings } from '../../src/domain/arithmetic/standings.js';
import { addDays } from '../../src/domain/days.js';
import { quarters, year } from '../support/workspace.js';

// Made-up indicators for the property tests: years, quarters and a whole life that nest, with any of them left out.

export const SEEDED = { seed: 20_261_220, numRuns: 400 };
export const AS_OF = '2023-08-15';

const ALL_PERIODS = [
  { start: '2021-01-01', end: '2022-12-31' },
  year(2021),
  year(2022),
  year(2023),
  ...quarters(2022),
  ...quarters(2023),
];

export const days = fc.integer({ min: -60, max: 1100 }).map((offset) => addDays('2021-01-01', offset));
export const amounts = fc.integer({ min: 0, max: 100_000 }).map((cents) => cents / 100);

const periods = fc
  .subarray(ALL_PERIODS)
  .chain((chosen) =>
    fc.tuple(
      ...chosen.map((period) =>
        fc
          .option(fc.integer({ min: 0, max: 3000 }), { freq: 4 })
          .map((target) => ({ ...period, target, id: period.start + period.end })),
      ),
    ),
  );

function reportIn(own: TargetPeriod[], { isRate = false, withTotals = true }): fc.Arbitrary<Report> {
  const cents = fc.integer({ min: 0, max: 30_000 });
  return fc
    .record({
      date: days,
      site: fc.constantFrom(null, null, 'North', 'north', 'South'),
      parts: fc.record({ female: fc.option(cents), male: fc.option(cents) }),
      rest: cents,
      denominator: isRate ? fc.option(fc.integer({ min: 1, max: 999 }), { freq: 10 }) : fc.constant(null),
      names: withTotals ? fc.option(fc.nat(2), { freq: 2 }) : fc.constant(null),
      nil: fc.nat(9).map((draw) => draw === 9),
      createdBy: fc.constantFrom('one', 'other'),
    })
    .map(({ parts, rest, names, nil, ...report }) => ({
      ...report,
      periodId: own.filter(({ start, end }) => start <= report.date && report.date <= end)[names ?? -1]?.id,
      ...(nil
        ? { nil, denominator: null }
        : {
            value: ((parts.female ?? 0) + (parts.male ?? 0) + rest) / 100,
            breakdown: Object.entries(isRate ? {} : parts).flatMap(([id, value]) =>
              value === null ? [] : [{ categoryIds: [id], value: value / 100 }],
            ),
          }),
    }));
}

export const NUMBER_KINDS = ['number sum', 'number running', 'number latest', 'number max'];
export const ALL_KINDS = [...NUMBER_KINDS, 'percentage sum', 'percentage latest', 'average sum', 'average latest'];

export const indicators = (kinds = ALL_KINDS, { withTotals = true } = {}): fc.Arbitrary<Measured> =>
  fc
    .record({
      kind: fc.constantFrom(...kinds),
      direction: fc.constantFrom('increase', 'decrease'),
      baseline: fc.option(amounts),
      carryForward: fc.boolean(),
      periods,
    })
    .chain(({ kind, ...rest }) => {
      const [measure, accumulation] = kind.split(' ') as any[];
      return fc
        .array(reportIn(rest.periods, { isRate: measure !== 'number', withTotals }), { maxLength: 14, size: 'max' })
        .map((reports) => ({
          ...rest,
          id: 'only',
          name: 'Only',
          formula: null,
          tolerance: 15,
          measure,
          accumulation,
          reports,
        }));
    });

export const standings = () => new Standings<TargetPeriod>([], AS_OF, '2022-01-01');

export const progressOf = (indicator: Measured, changes: Partial<Measured> = {}) =>
  standings().progress({ ...indicator, ...changes });
