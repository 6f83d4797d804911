import type { Schemas } from '../../api/types.js';
import { KIND_FIELDS } from '../../editors/indicator-kind.js';
import { optionsOf, type RawValues } from '../../forms/fields.js';
import { formDialog } from '../../forms/form-dialog.js';
import { capitalised } from '../../locale/index.js';
import { replacing, type TableMapping } from './choices.js';

type Column = Schemas['ColumnMappingDto'];

export type Correction = (table: TableMapping) => TableMapping;

export const ROLES: Record<Column['role'], string> = {
  ignore: 'Left out',
  indicator: 'Indicator',
  baseline: 'Baseline',
  target: 'Target',
  actual: 'Actual',
  result: 'Result',
  code: 'Code of the indicator',
  unit: 'Unit',
  period: 'Period of the row',
  start: 'Start of the period',
  end: 'End of the period',
  site: 'Site',
  dimension: 'Dimension',
  category: 'Category',
  figure: 'Figure, of the row’s kind',
  kind: 'Kind of figure',
  level: 'Level of the result',
  resultCode: 'Code of the result',
  resultDescription: 'Description of the result',
  weight: 'Weight of the result',
  assumptions: 'Assumptions',
  definition: 'Definition',
  measure: 'Measure',
  accumulation: 'How it adds up',
  direction: 'Direction',
  meansOfVerification: 'Means of verification',
  baselineDate: 'Date of the baseline',
  figureDate: 'Date of another column',
  baselineNote: 'Remark on the baseline',
  targetNote: 'Remark on the target',
  actualNote: 'Remark on the actual',
  project: 'Project',
  projectId: 'Identifier of the project',
};

const LEVELS = ['impact', 'outcome', 'intermediate outcome', 'immediate outcome', 'output', 'activity'].map(
  (level) => [level, capitalised(level)] as const,
);

const hasRole =
  (...roles: string[]) =>
  ({ role }: RawValues): boolean =>
    roles.includes(role as string);

const isFigure = hasRole('target', 'actual', 'figure');

const isDated = (raw: RawValues): boolean => isFigure(raw) && !raw.total;

type ColumnForm = Pick<
  Column,
  'role' | 'level' | 'total' | 'cumulative' | 'part' | 'site' | 'dimension' | 'figureColumn'
> &
  Partial<Schemas['PeriodMappingDto']>;

function columnFrom(read: Column, { start, end, label, ...form }: ColumnForm): Column {
  if (!start !== !end) throw new Error('Give both the first and the last day, or neither.');
  const { column, role, categories, indicatorColumn, indicatorName, meanings, months, fallback, adds, code, period } =
    read;
  const isMoved = start !== period?.start || end !== period?.end;
  // What the form does not show stays, for as long as it can still be meant.
  const kept = role === form.role && {
    categories,
    indicatorColumn,
    indicatorName,
    meanings,
    code,
    ...(!isMoved && { months, fallback, adds }),
  };
  return {
    column,
    ...kept,
    ...form,
    total: form.total || undefined,
    cumulative: form.cumulative || undefined,
    period: start && end ? { start, end, label: isMoved && label === period?.label ? undefined : label } : undefined,
  };
}

export const columnDialog = (read: Column): Promise<Correction | undefined> =>
  formDialog<ColumnForm, Correction>({
    title: `Column ${read.column}${read.heading ? `: ${read.heading}` : ''}`,
    intro: read.reason && <p className="soft">{read.reason}</p>,
    initial: { ...read, ...read.period },
    fields: [
      { name: 'role', label: 'Read it as', options: optionsOf(ROLES), required: true },
      { name: 'level', label: 'Level', options: LEVELS, when: hasRole('result') },
      { name: 'dimension', label: 'Of the dimension', hint: 'Such as Sex.', when: hasRole('category') },
      {
        name: 'figureColumn',
        label: 'Letter of the column that it dates',
        required: true,
        when: hasRole('figureDate'),
      },
      { name: 'start', label: 'First day', kind: 'day', half: true, when: isDated },
      { name: 'end', label: 'Last day', kind: 'day', half: true, when: isDated },
      {
        name: 'label',
        label: 'Name of the period',
        hint: 'Leave all three empty if each row has its own period.',
        when: isDated,
      },
      { name: 'total', label: 'It is for the whole project', kind: 'flag', when: isFigure },
      {
        name: 'cumulative',
        label: 'Its figures are totals so far',
        hint: 'Actuals that are so make totals of the targets too.',
        kind: 'flag',
        when: isFigure,
      },
      {
        name: 'part',
        label: 'Numerator or denominator',
        options: optionsOf({ numerator: 'Numerator', denominator: 'Denominator' }),
        half: true,
        when: isFigure,
      },
      { name: 'site', label: 'For the site', half: true, when: isFigure },
    ],
    action: 'Apply',
    onSubmit({ values }) {
      const column = columnFrom(read, values);
      return Promise.resolve((table) => ({ ...table, columns: replacing(table.columns, column, 'column') }));
    },
  });

type RowForm = { role: Schemas['RowMappingDto']['role'] | 'header'; level?: Column['level'] };

export const rowDialog = (row: number, read?: TableMapping): Promise<Correction | undefined> =>
  formDialog<RowForm, Correction>({
    title: `Row ${row}`,
    initial:
      !read || read.headerRows.includes(row) ? { role: 'header' } : (read.rows?.find((one) => one.row === row) ?? {}),
    fields: [
      {
        name: 'role',
        label: 'Read it as',
        required: true,
        options: optionsOf({
          ...(read && {
            data: 'An ordinary row',
            ignore: 'Left out',
            result: 'The name of a result',
            part: 'More figures of the indicator above',
          }),
          header: 'The headings of the table',
        }),
      },
      { name: 'level', label: 'Level', options: LEVELS, when: hasRole('result') },
    ],
    action: 'Apply',
    onSubmit: ({ values: { role, level } }) =>
      Promise.resolve((table) => {
        if (role !== 'header') return { ...table, rows: replacing(table.rows, { row, role, level }, 'row') };
        return read?.headerRows.includes(row)
          ? table
          : { sheet: table.sheet, headerRows: [row], columns: [], onlyCorrections: true };
      }),
  });

export const figureDialog = ({ cell, text }: Schemas['WindowCellDto']): Promise<Correction | undefined> =>
  formDialog<Pick<Schemas['CellMappingDto'], 'readAs' | 'value'>, Correction>({
    title: `Cell ${cell}`,
    intro: <p>It holds “{text}”.</p>,
    fields: [
      {
        name: 'readAs',
        label: 'Read it as',
        required: true,
        options: optionsOf({ number: 'A number', text: 'Words that do not count', ignore: 'Left out' }),
      },
      { name: 'value', label: 'The number', kind: 'number', required: true, when: ({ readAs }) => readAs === 'number' },
    ],
    action: 'Apply',
    onSubmit: ({ values }) =>
      Promise.resolve((table) => ({ ...table, cells: replacing(table.cells, { cell, ...values }, 'cell') })),
  });

export const indicatorDialog = (
  { cell, text }: Schemas['WindowCellDto'],
  read: object = {},
): Promise<Correction | undefined> =>
  formDialog<Pick<Schemas['IndicatorMappingDto'], 'measure' | 'accumulation' | 'direction' | 'per'>, Correction>({
    title: text,
    initial: read,
    fields: KIND_FIELDS,
    action: 'Apply',
    onSubmit: ({ values }) =>
      Promise.resolve((table) => ({ ...table, indicators: replacing(table.indicators, { cell, ...values }, 'cell') })),
  });
