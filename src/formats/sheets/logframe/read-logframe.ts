import type { Day } from '../../../domain/days.js';
import { MAX_INDICATORS, MAX_WEIGHT, NAME_MAX } from '../../../domain/limits.js';
import { FALLBACK_CURRENCY } from '../../../domain/money.js';
import { toRichText } from '../../../domain/rich-text.js';
import { collapseSpaces, shorten } from '../../../domain/text.js';
import { checkLimit, FormatError } from '../../format-error.js';
import { readNumber } from '../../numbers.js';
import type { ColumnReport, Plan, PlannedProject, ReadOptions } from '../../plan.js';
import type { Warnings } from '../../warnings.js';
import { decimalMarkOf } from '../cell-values.js';
import { checkColumnsOption } from '../columns-option.js';
import { MAX_COLUMNS, placeOfSheet, type Sheet } from '../sheet.js';
import { Calendar } from './calendar.js';
import { findTables, type Table } from './find-tables.js';
import { readHeading } from './headings.js';
import { nameColumns } from './name-columns.js';
import { type FigureContext, planIndicator, titled } from './plan-indicator.js';
import { type ProjectDraft, RowReader } from './read-rows.js';
import { reportColumns, warnOfColumns } from './report-columns.js';
import { readStage } from './stages.js';

interface Reading {
  options: ReadOptions;
  today: Day;
  warnings: Warnings;
  /** For a project that the sheet does not name. */
  name: string;
}

type Context = Reading & FigureContext;

function planProject(
  { iatiIdentifier, name, outline }: ProjectDraft,
  context: Context,
  isOnly: boolean,
): PlannedProject {
  const { options } = context;
  const parents = outline.parents();
  const refs = new Map(outline.results.map((result, index) => [result, String(index)]));
  const title = (isOnly ? options.name : null) ?? name ?? iatiIdentifier ?? context.name;
  checkLimit(
    outline.results.flatMap(({ indicators }) => indicators).length,
    MAX_INDICATORS,
    'indicators',
    `"${shorten(title, 100)}"`,
  );
  return {
    ...titled(collapseSpaces(title) || 'Logframe', []),
    iatiIdentifier,
    lastUpdated: null,
    start: options.start ?? null,
    end: options.end ?? null,
    currency: options.currency ?? FALLBACK_CURRENCY,
    levels: outline.levels(),
    results: outline.results.map((result) => {
      const [weight, parent] = [readNumber(result.weight, context.mark), parents.get(result)];
      return {
        ...titled(result.name, [result.description]),
        ref: refs.get(result),
        parentRef: parent && refs.get(parent),
        code: result.code && shorten(result.code, NAME_MAX),
        level: result.level,
        weight: weight.kind === 'number' && weight.value >= 0 && weight.value <= MAX_WEIGHT ? weight.value : 1,
        assumptions: Array.from(result.assumptions, toRichText).filter(Boolean),
        indicators: result.indicators.map((draft) => planIndicator(draft, context)),
      };
    }),
    budgetLines: [],
    expenses: [],
  };
}

/** On a sheet that is named for a year, figures with no year are for that one. */
function datedBySheet(table: Table, sheetName: string): Table {
  const { stage, rest } = readStage(sheetName);
  const hasTimeColumn = table.headings.some((text) => readHeading(text)?.role.match(/^(start|end|period|month|year)$/));
  if (!stage.range || rest !== '' || hasTimeColumn) return table;
  const headings = table.headings.map((text) => {
    const heading = readHeading(text);
    return heading?.role === 'figure' && !heading.stage.range && !heading.stage.isTotal ? `${text} ${sheetName}` : text;
  });
  return { ...table, headings };
}

/** Reads a logframe as people lay it out: finds its tables, names their columns, reads their rows. */
export function readLogframeSheets(sheets: Sheet[], reading: Reading): Pick<Plan, 'projects' | 'columns'> {
  const { options, today, warnings } = reading;
  const drafts = new Map<string, ProjectDraft>();
  const columns: ColumnReport[] = [];
  for (const sheet of sheets) {
    const place = placeOfSheet(warnings, sheet);
    const tables = findTables(sheet, options, place)
      .map((table) => ({ table, named: nameColumns(datedBySheet(table, sheet.name), options) }))
      .filter(({ named }) => named.length > 0);
    if (tables.length === 0 && sheet.rows.length > 0)
      place.warn('sheet_skipped', 'It has no column of indicators, and was not read.');
    const reader = new RowReader(drafts, sheet.name, options, place);
    for (const { table, named } of tables) {
      columns.push(...reportColumns(sheet.name, table, named));
      reader.read(table, named);
      warnOfColumns(table, named, options, place);
    }
  }

  const found = [...drafts.values()].filter(({ outline }) => outline.results.length > 0);
  const cells = found.flatMap(({ outline }) => outline.results).flatMap(({ indicators }) => indicators);
  if (columns.length === 0) {
    throw new FormatError(
      'unsupported_file',
      'This is not an IATI file, and no table in it has a column of indicators. Head that column "Indicator", or name it with the columns and headerRow options.',
    );
  }
  if (cells.length === 0) throw new FormatError('empty_file', 'The table has a header, but no row names an indicator.');
  checkColumnsOption(columns, options);

  const file = warnings.at('The file');
  const mark = decimalMarkOf(
    cells.values().flatMap(({ figures }) => figures.map(({ cell }) => cell)),
    options,
  );
  const context = { ...reading, mark, calendar: new Calendar(options, today, file) };
  const projects = found.map((draft) => planProject(draft, context, found.length === 1));
  const numbers = projects
    .flatMap(({ results }) => results)
    .flatMap(({ indicators }) => indicators)
    .filter(
      ({ measure, periods, entries }) =>
        measure === 'number' && (periods.length > 1 || new Set(entries.map(({ date }) => date)).size > 1),
    );
  if (!options.accumulation && numbers.length > 0 && !columns.some(({ readAs }) => readAs === 'accumulation')) {
    const summed = numbers.filter(({ accumulation }) => accumulation === 'sum').length;
    file.warn(
      'accumulation_assumed',
      `The sheet does not say how figures add up over time. Rates, scores, milestones and totals so far were taken as levels (${numbers.length - summed}), and other numbers were added up (${summed}). An Accumulation column, or the accumulation option, overrides this.`,
    );
  }
  return { projects, columns: columns.slice(0, MAX_COLUMNS) };
}
