import type { LogframeView } from '../logframe-view.js';
import type { LogframeRecords, RecordOf } from '../native/logframe-records.js';
import { column, fieldsOfRecord, partColumns, percentColumn } from './columns.js';
import { WORKBOOK_LAYOUT } from './layout.js';
import type { TableSheet } from './table-writer.js';

const bullets = (lines: (string | null)[]): string =>
  [...new Set(lines)].flatMap((line) => (line ? [`• ${line}`] : [])).join('\n');

export function matrixSheet(
  { progress }: LogframeView,
  records: LogframeRecords,
): TableSheet<{ record: RecordOf<'result'>; score: number | null }> {
  const fields = fieldsOfRecord('result');
  const [indicators, assumptions] = [
    Map.groupBy(records.indicator, ({ result }) => result),
    Map.groupBy(records.assumption, ({ result }) => result),
  ];
  return {
    name: WORKBOOK_LAYOUT.result.sheet,
    title: 'Logical framework',
    whenEmpty: 'There are no results yet.',
    items: records.result.map((record, index) => ({
      record,
      score: progress.results[index]?.score ?? progress.results[index]?.contribution ?? null,
    })),
    columns: [
      ...fields('level', 'code', 'name'),
      column('Indicators', 55, ({ record }) => bullets(indicators.get(record.ref)?.map(({ name }) => name) ?? [])),
      column('Means of verification', 30, ({ record }) =>
        bullets(indicators.get(record.ref)?.map((own) => own.meansOfVerification) ?? []),
      ),
      column('Assumptions', 36, ({ record }) =>
        bullets(assumptions.get(record.ref)?.map(({ description }) => description) ?? []),
      ),
      percentColumn('Score', ({ score }) => score),
      ...fields('description', 'weight', 'ref', 'parent'),
    ],
  };
}

export function entrySheet({ indicator, entry }: LogframeRecords): TableSheet<{ record: RecordOf<'entry'> }> {
  type Item = { record: RecordOf<'entry'> };
  const fields = fieldsOfRecord('entry');
  const byRef = new Map(indicator.map((record) => [record.ref, record]));
  return {
    name: WORKBOOK_LAYOUT.entry.sheet,
    title: 'Approved entries',
    whenEmpty: 'There are no approved entries yet.',
    items: entry.values().map((record) => ({ record })),
    columns: [
      column('Code', 10, ({ record }) => byRef.get(record.indicator)?.code),
      column('Indicator', 52, ({ record }) => byRef.get(record.indicator)?.name),
      ...fields<Item>('date', 'site', 'value', 'numerator', 'denominator'),
      ...partColumns(entry),
      ...fields<Item>('text', 'comment', 'indicator', 'nil', 'period'),
    ],
  };
}

export function dimensionSheet({ dimension }: LogframeRecords): TableSheet<{ record: RecordOf<'dimension'> }> {
  return {
    name: WORKBOOK_LAYOUT.dimension.sheet,
    title: 'Dimensions',
    note: 'Where categories overlap, one person may be in several, so they must not be added up.',
    whenEmpty: 'No figures are broken down.',
    items: dimension.map((record) => ({ record })),
    columns: fieldsOfRecord('dimension')('name', 'overlapping'),
  };
}

export function assumptionSheet({
  result,
  assumption,
}: LogframeRecords): TableSheet<{ record: RecordOf<'assumption'> }> {
  const fields = fieldsOfRecord('assumption');
  return {
    name: WORKBOOK_LAYOUT.assumption.sheet,
    title: 'Assumptions',
    whenEmpty: 'There are no assumptions.',
    items: assumption.map((record) => ({ record })),
    columns: [
      column('Result', 46, ({ record }) => result.find(({ ref }) => ref === record.result)?.name),
      ...fields('description').map((own) => ({ ...own, width: 70 })),
      ...fields('result'),
    ],
  };
}
