import type { ProgressView } from '../logframe-view.js';
import { BYTE_ORDER_MARK, csvLines } from './write-csv.js';

const HEADER = [
  ...[
    'Level',
    'Result code',
    'Result',
    'Indicator code',
    'Indicator',
    'Measure',
    'Accumulation',
    'Direction',
    'Unit',
    'Baseline',
  ],
  ...['Period', 'Start', 'End', 'Target', 'Target text', 'Actual', 'Actual text', 'Percent', 'Indicator status'],
];

/** One row for each indicator and period. An indicator with no periods still has a row. */
export function* progressCsv({ results, indicators }: ProgressView): Generator<string> {
  const resultsById = new Map(results.map((result) => [result.id, result]));
  yield BYTE_ORDER_MARK + csvLines([HEADER]);
  for (const {
    resultId,
    code,
    name,
    measure,
    accumulation,
    direction,
    unit,
    baseline,
    status,
    periods,
  } of indicators) {
    const result = resultsById.get(resultId);
    const common = [
      result?.level ?? null,
      result?.code ?? null,
      result?.name ?? null,
      code,
      name,
      measure,
      accumulation,
      direction,
      unit,
      baseline,
    ];
    const rows = periods.map(({ label, start, end, target, targetText, actual, actualText, percent }) => [
      label,
      start,
      end,
      target,
      targetText,
      actual,
      actualText,
      percent,
    ]);
    yield csvLines((rows.length > 0 ? rows : [Array<null>(8).fill(null)]).map((row) => [...common, ...row, status]));
  }
}
