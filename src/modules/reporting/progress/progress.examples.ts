import { exampleId } from '../../../platform/openapi/default-examples.js';

// One indicator on 15 April 2026, with targets of 250 in each of two quarters and entries of 200 and 40.

export const AS_OF = '2026-04-15';

const Q1 = { start: '2026-01-01', end: '2026-03-31' };
const Q2 = { start: '2026-04-01', end: '2026-06-30' };

const against = (actual: number, target: number | null = null): object => ({
  target,
  actual,
  percent: target && Number(((100 * actual) / target).toFixed(2)),
});

export const comparison = (actual: number, target: number): object => ({
  ...against(actual, target),
  fromBaseline: null,
});

export const comparisonToDate = (actual: number, target: number): object => ({
  ...comparison(actual, target),
  compared: { target, actual },
});

export const TO_DATE = comparisonToDate(200, 250);
export const OVERALL = comparison(240, 500);
export const RANGE = { ...against(200, 250), actual: 240, compared: { target: 250, actual: 200 } };

const period = { target: 250, originalTarget: 250, targetText: null, actualText: null };

export const PERIODS = [
  { id: exampleId('period'), label: 'Q1 2026', ...Q1, actual: 200, percent: 80, ...period },
  { id: exampleId('secondPeriod'), label: 'Q2 2026', ...Q2, actual: 40, percent: 16, ...period },
];

export const category = (name: string, toDate: number, overall: number): object => ({
  name,
  unspecified: name === 'Unspecified',
  status: 'no_target',
  toDate: { ...against(toDate), compared: { target: null, actual: null } },
  overall: against(overall),
});

const withPeriods = (name: string, first: number, second: number): object => ({
  ...category(name, first, first + second),
  periods: [
    { ...Q1, ...against(first) },
    { ...Q2, ...against(second) },
  ],
});

export const CATEGORIES = [
  withPeriods('Female', 110, 20),
  withPeriods('Male', 85, 18),
  withPeriods('Unspecified', 5, 2),
];

export const SITES = [withPeriods('North', 120, 40), withPeriods('South', 70, 0), withPeriods('Unspecified', 10, 0)];
