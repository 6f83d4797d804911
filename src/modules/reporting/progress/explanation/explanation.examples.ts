import { REASONS } from '../../../../domain/arithmetic/explanation/reasons.js';
import { exampleId } from '../../../../platform/openapi/default-examples.js';

// Part of the working of the indicator in progress.examples.ts.

export const STEPS = [
  { about: 'overall.actual', text: 'On 2026-04-15 the actual is 200 + 40 = 240.', figure: 240 },
  { about: 'toDate.compared.target', text: 'Their target is 250 (Q1 2026).', figure: 250 },
  { about: 'toDate.percent', text: 'That is 100 × 200 / 250 = 80%.', figure: 80 },
  { about: 'status', text: 'Its achievement of 80% is below 85%, so it is behind.', figure: 80 },
];

const entry = { site: null, numerator: null, denominator: null, periodId: null };

export const COUNTED = [{ id: exampleId('entry'), date: '2026-03-15', value: 200, ...entry }];

export const NOT_COUNTED = [
  {
    id: exampleId('secondEntry'),
    date: '2026-04-10',
    value: 40,
    ...entry,
    reason: 'period_not_ended',
    detail: REASONS.period_not_ended,
    inOverall: true,
  },
];
