import type { Day } from '../../domain/days.js';
import { enclosingPeriods, flagWords, labelOrDays, NIL_WORDS, revisedFrom } from '../figure-notes.js';
import type { FiguresView, IndicatorView, PeriodView, ProgressView } from '../logframe-view.js';
import { BYTE_ORDER_MARK, csvLines, type CsvValue } from './write-csv.js';

interface Row {
  result: ProgressView['results'][number] | undefined;
  indicator: IndicatorView;
  period: PeriodView | undefined;
  enclosing: PeriodView | undefined;
  isNil: boolean;
}

type Columns = Record<string, (row: Row) => CsvValue | undefined>;

/** Programs read these by their place, so a new one goes at the end. */
const COLUMNS: Columns = {
  Level: ({ result }) => result?.level,
  'Result code': ({ result }) => result?.code,
  Result: ({ result }) => result?.name,
  'Indicator code': ({ indicator }) => indicator.code,
  Indicator: ({ indicator }) => indicator.name,
  Measure: ({ indicator }) => indicator.measure,
  Accumulation: ({ indicator }) => indicator.accumulation,
  Direction: ({ indicator }) => indicator.direction,
  Unit: ({ indicator }) => indicator.unit,
  Baseline: ({ indicator }) => indicator.baseline,
  Period: ({ period }) => period?.label,
  Start: ({ period }) => period?.start,
  End: ({ period }) => period?.end,
  Target: ({ period }) => period?.target,
  'Target text': ({ period }) => period?.targetText,
  Actual: ({ period }) => period?.actual,
  'Actual text': ({ period, isNil }) => period?.actualText ?? (isNil ? NIL_WORDS : null),
  Percent: ({ period }) => period?.percent,
  'Indicator status': ({ indicator }) => indicator.status,
  'Target compared': ({ indicator }) => indicator.toDate.compared?.target,
  'Actual compared': ({ indicator }) => indicator.toDate.compared?.actual,
  'Percent to date': ({ indicator }) => indicator.toDate.percent,
  'Percent from baseline': ({ indicator }) => indicator.toDate.fromBaseline,
  Flags: ({ indicator }) => indicator.flags.join(' '),
  'Flags in words': ({ indicator }) => flagWords(indicator.flags).join(' '),
  Per: ({ indicator }) => indicator.per,
  'Original target': ({ period }) => period && revisedFrom(period),
  'Part of': ({ enclosing }) => enclosing && labelOrDays(enclosing),
};

const rangeColumns = (from: Day, asOf: Day): Columns => ({
  'Range start': () => from,
  'Range end': () => asOf,
  'Range target': ({ indicator: { range } }) => range?.target,
  'Range actual': ({ indicator: { range } }) => range?.actual,
  'Range percent': ({ indicator: { range } }) => range?.percent,
  'Range target compared': ({ indicator: { range } }) => (range?.compared ?? range)?.target,
  'Range actual compared': ({ indicator: { range } }) => (range?.compared ?? range)?.actual,
});

/** One row for each indicator and period. An indicator with no periods still has a row. */
export function* progressCsv({ progress, nilPeriodIds }: FiguresView): Generator<string> {
  const { results, indicators, from, asOf } = progress;
  const columns = { ...COLUMNS, ...(from && rangeColumns(from, asOf)) };
  const cells = Object.values(columns);
  const resultsById = new Map(results.map((result) => [result.id, result]));
  yield BYTE_ORDER_MARK + csvLines([Object.keys(columns)]);
  for (const indicator of indicators) {
    const { resultId, periods } = indicator;
    const enclosing = enclosingPeriods(periods);
    const rows = (periods.length > 0 ? periods : [undefined]).map((period) => ({
      result: resultsById.get(resultId),
      indicator,
      period,
      enclosing: period && enclosing.get(period),
      isNil: nilPeriodIds.has(period?.id ?? ''),
    }));
    yield csvLines(rows.map((row) => cells.map((cell) => cell(row) ?? null)));
  }
}
