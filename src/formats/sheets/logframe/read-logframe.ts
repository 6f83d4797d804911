import { FALLBACK_CURRENCY } from '../../currency.js';
import { readDate } from '../../dates.js';
import { type Day, findOverlap } from '../../days.js';
import { checkLimit, FormatError } from '../../format-error.js';
import { MAX_INDICATORS, MAX_WEIGHT, NAME_MAX, TITLE_MAX } from '../../limits.js';
import { type DecimalMark, readNumber } from '../../numbers.js';
import type { ColumnReport, Plan, PlannedIndicator, PlannedProject, ReadOptions, Titled } from '../../plan.js';
import { readEntries } from '../../reported/read-entries.js';
import { inWords, unitsOf } from '../../reported/stated-value.js';
import { figureWithText } from '../../reported/totals.js';
import { toRichText } from '../../rich-text.js';
import { asName, collapseSpaces, joinNotes, quoteAll, shorten } from '../../text.js';
import type { Warnings } from '../../warnings.js';
import { decimalMarkOf } from '../cell-values.js';
import { checkColumnsOption } from '../columns-option.js';
import { MAX_COLUMNS, placeOfSheet, type Sheet } from '../sheet.js';
import { Calendar } from './calendar.js';
import { findTables, type Table } from './find-tables.js';
import { readHeading } from './headings.js';
import type { IndicatorDraft } from './indicator-draft.js';
import { judgeAccumulation, judgeDirection, judgeMeasure, scoreScale } from './judge-kind.js';
import { ignoredFigures, nameColumns, reportColumns } from './name-columns.js';
import { placeInTime } from './place-in-time.js';
import { type ReadFigure, readFigures, settleFractions, warnOfMixedScales } from './read-figures.js';
import { type ProjectDraft, RowReader } from './read-rows.js';
import { readStage } from './stages.js';

interface Reading {
  options: ReadOptions;
  today: Day;
  warnings: Warnings;
  /** For a project that the sheet does not name. */
  name: string;
}

interface Context extends Reading {
  mark: DecimalMark | null;
  calendar: Calendar;
}

function titled(name: string, notes: (string | undefined)[]): Titled {
  return {
    name: shorten(name, TITLE_MAX),
    description: toRichText([name.length > TITLE_MAX && name, ...notes].filter(Boolean).join('\n\n')) || null,
  };
}

/** Rows for several periods repeat their indicator's baseline. */
const distinct = (figures: ReadFigure[]): ReadFigure[] => [
  ...new Map(figures.map((figure) => [inWords(figure), figure])).values(),
];

function planIndicator(draft: IndicatorDraft, { options, today, mark, calendar }: Context): PlannedIndicator {
  const { texts, place } = draft;
  const read = readFigures(draft.figures, mark, options);
  const measure = judgeMeasure(draft, read);
  const scale = measure === 'number' ? scoreScale(read) : null;
  const figures = settleFractions(read, measure, scale !== null);
  if (measure === 'percentage') warnOfMixedScales(figures);
  const judged = judgeAccumulation(draft, measure, figures, options);
  const { periods: stated, notes } = placeInTime(figures, { measure, accumulation: judged }, calendar);

  // Quarterly actuals against a yearly target are entries in that year, and no periods of their own.
  const targeted = stated.filter(({ targets }) => targets.length > 0);
  const kept = stated.filter(
    (period) => period.targets.length > 0 || !targeted.some((other) => findOverlap([period, other])),
  );
  const accumulation = findOverlap(kept) ? 'latest' : judged;
  if (accumulation !== judged)
    place.warn(
      'periods_overlap',
      'Its periods overlap, so its accumulation is "latest": actuals are levels, and are not added up.',
    );
  const periods = kept.map(({ start, end, label, targets, place: cell }) => {
    const { value, text } = figureWithText(targets, measure, cell);
    return { start, end, label, target: value, targetText: text };
  });

  const baselines = distinct(figures.filter(({ kind, reading }) => kind === 'baseline' && reading.kind !== 'missing'));
  const baseline = figureWithText(baselines, measure, place);
  const baselineDay = readDate(texts.baselineDate ?? '', options.dateOrder);
  const kind = { measure, accumulation, direction: judgeDirection(draft, accumulation, baseline.value, periods) };
  const units = [texts.unit ?? '', ...unitsOf(figures), scale ? `/${scale}` : ''].filter((unit) =>
    /[\p{L}\d\p{Sc}]/u.test(unit),
  );
  return {
    ...titled(draft.name, [texts.definition, ...notes]),
    ...kind,
    code: asName(texts.code ?? '') || null,
    unit: measure === 'number' && units[0] ? shorten(units[0], NAME_MAX) : null,
    baseline: baseline.value,
    baselineText: joinNotes([baseline.text, texts.baselineNote]),
    baselineDate: baselineDay.kind === 'day' ? baselineDay.day : null,
    meansOfVerification: texts.meansOfVerification ?? null,
    periods,
    entries: readEntries(stated, kind, { today, lastUpdated: null }, place),
  };
}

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
      const assumed = named.flatMap((column) => (column.role === 'figure' && column.isAssumed ? column.heading : []));
      if (assumed.length > 0)
        place.warn(
          'actuals_assumed',
          `These columns do not say what they hold, and were taken as actuals: ${quoteAll(assumed)}. The columns option changes that.`,
        );
      const ignored = ignoredFigures(table, named, options);
      if (ignored.length > 0)
        place.warn(
          'columns_ignored',
          `These columns hold figures that were not read: ${quoteAll(ignored)}. The columns option can name them.`,
        );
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
    .filter(({ measure, periods }) => measure === 'number' && periods.length > 1);
  if (!options.accumulation && numbers.length > 0 && !columns.some(({ readAs }) => readAs === 'accumulation')) {
    const summed = numbers.filter(({ accumulation }) => accumulation === 'sum').length;
    file.warn(
      'accumulation_assumed',
      `The sheet does not say how figures add up over time. Rates, scores and milestones were taken as "latest" (${numbers.length - summed}), other numbers as "sum" (${summed}). The accumulation option overrides this.`,
    );
  }
  return { projects, columns: columns.slice(0, MAX_COLUMNS) };
}
