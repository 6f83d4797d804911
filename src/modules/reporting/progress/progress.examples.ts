import { exampleId } from '../../../platform/openapi/default-examples.js';

// One indicator on 15 April 2026, with targets of 250 in each of two quarters and entries of 200 and 40.

export const AS_OF = '2026-04-15';

const Q1 = { start: '2026-01-01', end: '2026-03-31' };
const Q2 = { start: '2026-04-01', end: '2026-06-30' };

export const comparison = (actual: number, target: number): object => ({
  actual,
  target,
  percent: Number(((100 * actual) / target).toFixed(2)),
  fromBaseline: null,
});

export const TO_DATE = comparison(200, 250);
export const OVERALL = comparison(240, 500);

const period = { target: 250, targetText: null, actualText: null };

export const PERIODS = [
  { id: exampleId('period'), label: 'Q1 2026', ...Q1, actual: 200, percent: 80, ...period },
  { id: exampleId('secondPeriod'), label: 'Q2 2026', ...Q2, actual: 40, percent: 16, ...period },
];

export const category = (name: string, toDate: number, overall: number): object => ({
  name,
  unspecified: name === 'Unspecified',
  toDate: { actual: toDate },
  overall: { actual: overall },
});

const withPeriods = (name: string, first: number, second: number): object => ({
  ...category(name, first, first + second),
  periods: [
    { ...Q1, actual: first },
    { ...Q2, actual: second },
  ],
});

export const CATEGORIES = [
  withPeriods('Female', 110, 20),
  withPeriods('Male', 85, 18),
  withPeriods('Unspecified', 5, 2),
];
