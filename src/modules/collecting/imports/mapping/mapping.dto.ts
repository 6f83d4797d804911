import type { Day } from '../../../../domain/days.js';
import { DATE_ORDERS, type DateOrder } from '../../../../formats/dates.js';
import { DECIMAL_MARKS, type DecimalMark } from '../../../../formats/numbers.js';
import {
  type Answers,
  type CellMapping,
  type ColumnMapping,
  FILE_DATES,
  type IndicatorMapping,
  type Mapping,
  MAX_EXCEPTIONS,
  MAX_HEADER_ROWS,
  MAX_TABLES,
  type PeriodMapping,
  REPEAT_RULES,
  type ResultMapping,
  type RowMapping,
  ROWS_PER_INDICATOR,
  type TableMapping,
  type TimeMapping,
} from '../../../../formats/sheets/logframe/mapping/mapping.js';
import {
  CalendarDay,
  Flag,
  ListOf,
  Nested,
  OneOf,
  oneOfCheck,
  SimpleList,
  wholeNumberCheck,
} from '../../../../platform/http/fields.js';
import { ColumnMappingDto, PeriodMappingDto } from './column-mapping.dto.js';
import {
  CellMappingDto,
  IndicatorMappingDto,
  ResultMappingDto,
  RowMappingDto,
  TimeMappingDto,
} from './exception-mappings.dto.js';
import { AnswersField, Exceptions, MAX_ROW_NUMBER, Name, RowNumber, Words } from './mapping-fields.js';

const YEAR = { start: '2026-01-01', end: '2026-12-31', label: '2026' };

export const EXAMPLE_MAPPING: Mapping = {
  decimalMark: '.',
  tables: [
    {
      sheet: 'Logframe',
      headerRows: [4],
      columns: [
        { column: 'A', heading: 'Output', role: 'result', level: 'output' },
        { column: 'B', heading: 'Indicator', role: 'indicator' },
        { column: 'C', heading: 'Owner', role: 'ignore', reason: 'It names people, not results or figures.' },
        { column: 'D', heading: 'Baseline', role: 'baseline' },
        { column: 'E', heading: '2026 Target', role: 'target', period: YEAR },
        { column: 'F', heading: '2026 Actual', role: 'actual', period: YEAR },
      ],
      rows: [{ row: 9, text: 'Total', role: 'ignore', reason: 'It adds up the rows above it.' }],
      indicators: [{ cell: 'B7', name: 'Km of paved road', accumulation: 'latest', assumed: ['accumulation'] }],
    },
  ],
};

class TableMappingDto implements Required<TableMapping> {
  @Words('Logframe', 'The name of its sheet. Empty for a CSV file.', { optional: false })
  sheet!: string;

  @SimpleList(
    { type: 'integer', minimum: 1, maximum: MAX_ROW_NUMBER },
    { max: MAX_HEADER_ROWS, example: [4], description: 'The rows that hold its headings. It may have none.' },
    wholeNumberCheck(1, MAX_ROW_NUMBER),
  )
  headerRows!: number[];

  @RowNumber({ optional: true, example: 5, description: 'By default the row after the header.' })
  firstRow!: number;

  @RowNumber({ optional: true, min: 0, example: 40, description: 'By default the last of the sheet.' })
  lastRow!: number;

  @OneOf(ROWS_PER_INDICATOR, {
    optional: true,
    description: 'With `several`, rows that name the same indicator, or none, are its periods, places or categories.',
  })
  rowsPerIndicator!: (typeof ROWS_PER_INDICATOR)[number];

  @OneOf(REPEAT_RULES, {
    optional: true,
    description: 'What counts of several figures for the same thing. By default the last.',
  })
  repeats!: (typeof REPEAT_RULES)[number];

  @Words('Safe water', 'For a table that is all about one project.')
  project!: string;

  @Name('North camp', 'For a table that is all about one place.')
  site!: string;

  @ListOf(ColumnMappingDto, { max: MAX_EXCEPTIONS })
  columns!: ColumnMapping[];

  @Flag({
    optional: true,
    description:
      'Set it if `columns` holds only your corrections. The others are then read as if there were no mapping. Without ' +
      'it they are left out, and you are asked about those that hold figures.',
  })
  onlyCorrections!: boolean;

  @Exceptions(TimeMappingDto, "What the words in the rows' columns of time stand for.")
  periods!: TimeMapping[];

  @Exceptions(
    ResultMappingDto,
    'Results that are not named by the whole of their cell, or whose level or parent their place does not give.',
  )
  results!: ResultMapping[];

  @Exceptions(RowMappingDto, 'Rows that are not read as the others are.')
  rows!: RowMapping[];

  @Exceptions(IndicatorMappingDto, "What an indicator's own columns do not say.")
  indicators!: IndicatorMapping[];

  @Exceptions(CellMappingDto, 'Cells that are not read as the rest of their column is.')
  cells!: CellMapping[];
}

export class MappingDto implements Required<Mapping> {
  @OneOf(DECIMAL_MARKS, { optional: true, description: 'Settles numbers such as `1.500` and `50,000`.' })
  decimalMark!: DecimalMark;

  @OneOf(DATE_ORDERS, { optional: true, description: 'Settles dates such as `03/04/2025`.' })
  dateOrder!: DateOrder;

  @Nested(PeriodMappingDto, { optional: true, description: 'Where figures go that nothing else dates.' })
  undated!: PeriodMapping;

  @CalendarDay({
    optional: true,
    example: '2028-12-31',
    description: 'When a target for the whole project is due, if it goes beyond those of the periods.',
  })
  end!: Day;

  @SimpleList(
    { type: 'string', enum: [...FILE_DATES] },
    { optional: true, max: FILE_DATES.length, example: ['end'], description: 'Which of those two are guesses.' },
    oneOfCheck(FILE_DATES),
  )
  assumed!: (typeof FILE_DATES)[number][];

  @ListOf(TableMappingDto, { max: MAX_TABLES })
  tables!: TableMapping[];

  @AnswersField('The answers that it was made with.')
  answers!: Answers;
}
