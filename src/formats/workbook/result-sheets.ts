import { FIGURE_FIELDS, parseCategories, partHeading } from '../categories.js';
import type { CategoryView, IndicatorView, LogframeView, PeriodView } from '../logframe-view.js';
import type { LogframeRecords, RecordOf } from '../native/logframe-records.js';
import { column, fieldsOfRecord, percentColumn, statusColumn } from './columns.js';
import { WORKBOOK_LAYOUT } from './layout.js';
import type { TableColumn, TableSheet } from './table-writer.js';

interface Standing {
  record: RecordOf<'indicator'>;
  standing: IndicatorView;
}

const bullets = (lines: (string | null)[]): string =>
  [...new Set(lines)].flatMap((line) => (line ? [`• ${line}`] : [])).join('\n');

const unitOf = ({ measure, unit }: IndicatorView): string | null => (measure === 'percentage' ? '%' : unit);

const standingsOf = ({ progress }: LogframeView, { indicator }: LogframeRecords): Standing[] =>
  indicator.flatMap((record, index) =>
    progress.indicators[index] ? [{ record, standing: progress.indicators[index] }] : [],
  );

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

export function indicatorSheet(view: LogframeView, records: LogframeRecords): TableSheet<Standing> {
  const fields = fieldsOfRecord('indicator');
  return {
    name: WORKBOOK_LAYOUT.indicator.sheet,
    title: `Indicators on ${view.progress.asOf}`,
    whenEmpty: 'There are no indicators yet.',
    frozenColumns: 2,
    items: standingsOf(view, records),
    columns: [
      ...fields<Standing>('code', 'name', 'unit', 'measure', 'baseline'),
      column('Target to date', 13, ({ standing }) => standing.toDate.target),
      column('Actual to date', 13, ({ standing }) => standing.toDate.actual),
      percentColumn('Achievement', ({ standing }) => standing.toDate.fromBaseline ?? standing.toDate.percent),
      statusColumn(({ standing }) => standing.status),
      column('Final target', 13, ({ standing }) => standing.overall.target),
      column('Actual so far', 13, ({ standing }) => standing.overall.actual),
      ...fields<Standing>(
        'accumulation',
        'direction',
        'meansOfVerification',
        'description',
        'baselineDate',
        'baselineText',
        'formula',
        'ref',
        'result',
      ),
    ],
  };
}

export function trackingSheet(
  view: LogframeView,
  records: LogframeRecords,
): TableSheet<{ record: PeriodView & { indicator: string }; standing: IndicatorView }> {
  const fields = fieldsOfRecord('period');
  return {
    name: WORKBOOK_LAYOUT.period.sheet,
    title: 'Indicator tracking table',
    whenEmpty: 'There are no periods yet.',
    frozenColumns: 2,
    items: standingsOf(view, records)
      .values()
      .flatMap(({ record, standing }) =>
        standing.periods.map((period) => ({ record: { ...period, indicator: record.ref }, standing })),
      ),
    columns: [
      column('Code', 10, ({ standing }) => standing.code),
      column('Indicator', 52, ({ standing }) => standing.name),
      column('Unit', 13, ({ standing }) => unitOf(standing)),
      ...fields('label', 'start', 'end', 'target'),
      column('Actual', 13, ({ record }) => record.actual),
      percentColumn('Of target', ({ record }) => record.percent),
      ...fields('targetText'),
      column('Actual note', 32, ({ record }) => record.actualText),
      ...fields('indicator'),
    ],
  };
}

export function breakdownSheet({
  progress,
  breakdowns,
}: LogframeView): TableSheet<{ standing: IndicatorView; dimension: string; category: CategoryView }> {
  return {
    name: 'Breakdowns',
    title: 'Actuals by category',
    whenEmpty: 'No figures are broken down.',
    items: progress.indicators.flatMap((standing) =>
      (breakdowns.get(standing.id) ?? []).flatMap(({ dimension, categories }) =>
        categories.map((category) => ({ standing, dimension, category })),
      ),
    ),
    columns: [
      column('Code', 10, ({ standing }) => standing.code),
      column('Indicator', 52, ({ standing }) => standing.name),
      column('Unit', 13, ({ standing }) => unitOf(standing)),
      column('Dimension', 16, ({ dimension }) => dimension),
      column('Category', 20, ({ category }) => category.name),
      column('Actual to date', 14, ({ category }) => category.toDate.actual),
      column('Actual so far', 14, ({ category }) => category.overall.actual),
    ],
  };
}

export function entrySheet({ indicator, entry }: LogframeRecords): TableSheet<{ record: RecordOf<'entry'> }> {
  type Item = { record: RecordOf<'entry'> };
  const fields = fieldsOfRecord('entry');
  const byRef = new Map(indicator.map((record) => [record.ref, record]));
  const parts = new Map<string, TableColumn<Item>>();
  for (const part of entry.values().flatMap((record) => record.parts)) {
    for (const field of FIGURE_FIELDS.filter(
      (name) => part[name] !== null && !parts.has(`${part.categories}\n${name}`),
    )) {
      const heading = partHeading(parseCategories(part.categories) ?? [], field);
      parts.set(
        `${part.categories}\n${field}`,
        column(
          heading,
          15,
          ({ record }) => record.parts.find(({ categories }) => categories === part.categories)?.[field],
        ),
      );
    }
  }
  return {
    name: WORKBOOK_LAYOUT.entry.sheet,
    title: 'Approved entries',
    whenEmpty: 'There are no approved entries yet.',
    items: entry.values().map((record) => ({ record })),
    columns: [
      column('Code', 10, ({ record }) => byRef.get(record.indicator)?.code),
      column('Indicator', 52, ({ record }) => byRef.get(record.indicator)?.name),
      ...fields<Item>('date', 'site', 'value', 'numerator', 'denominator'),
      ...parts.values(),
      ...fields<Item>('text', 'comment', 'indicator'),
    ],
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
