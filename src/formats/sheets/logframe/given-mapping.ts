import { isDeepStrictEqual } from 'node:util';
import { foldName } from '../../../domain/text.js';
import { FormatError } from '../../format-error.js';
import { Warnings } from '../../warnings.js';
import type { Sheet } from '../sheet.js';
import { indexOfColumn } from './mapping/addresses.js';
import { withAnchors } from './mapping/anchors.js';
import { checkMapping, invalidMapping } from './mapping/check-mapping.js';
import { editsOf, isSameColumn } from './mapping/edits.js';
import { firstRowOf, type Frame, sheetNamed } from './mapping/frames.js';
import { locate } from './mapping/locate.js';
import {
  type Answers,
  type ColumnMapping,
  type Mapping,
  ROW_PART_ROLES,
  type TableMapping,
} from './mapping/mapping.js';
import { findTables } from './propose/find-tables.js';
import type { GivenTable } from './propose/guesses.js';
import { headingsOf } from './propose/header-rows.js';
import { type ProposalRequest, proposeMapping } from './propose/propose-mapping.js';
import { Questions } from './propose/questions.js';
import { readHeading } from './words/headings.js';

// A mapping that a user sends is obeyed. What it leaves out is proposed, and what it marks as a guess is still asked.

export interface Decisions extends Pick<ProposalRequest, 'said' | 'options'> {
  /** What its user changed in each table, which is worth keeping for a later upload. */
  edits: Map<Frame, Partial<TableMapping>>;
  /** The tables do not stand where the proposer would find them. */
  isFramed: boolean;
}

function locateTable(table: TableMapping, sheet: Sheet, position: number): Partial<TableMapping> {
  const headings = headingsOf(sheet, table.headerRows);
  // A heading that was typed by hand, or that has grown by a row of the header, still names its place.
  const columns = table.columns.map((column): ColumnMapping => {
    const [said, found] = [foldName(column.heading ?? ''), foldName(headings[indexOfColumn(column.column)] ?? '')];
    const isElsewhere = headings.some((heading) => foldName(heading) === said);
    const isLike =
      said !== '' && found !== '' && !isElsewhere && (found.includes(said.replace(/…$/, '')) || said.includes(found));
    return isLike ? { ...column, heading: undefined } : column;
  });
  const located = locate({ ...table, columns }, sheet, table, headings);
  const lost = located.lost.find(({ role }) => role !== 'ignore');
  if (!lost) return withAnchors(located.table, sheet, firstRowOf(table));
  throw invalidMapping(
    `tables[${position}].columns[${columns.indexOf(lost)}].heading`,
    `is "${lost.heading ?? ''}", but column ${lost.column} is headed "${headings[indexOfColumn(lost.column)] ?? ''}", and no other has that heading. Correct it, or leave it out`,
  );
}

function areFound(frames: Frame[], sheets: Sheet[], { options }: Pick<ProposalRequest, 'options'>): boolean {
  const keyOf = (frame: Frame): string =>
    [foldName(frame.sheet), ...frame.headerRows, firstRowOf(frame), frame.lastRow].join();
  const found = sheets.flatMap((sheet) => findTables(sheet, options));
  const given = new Set(frames.map(keyOf));
  const namesIndicators = (frame: Frame): boolean =>
    headingsOf(sheetNamed(sheets, frame.sheet) as Sheet, frame.headerRows).some(
      (text) => readHeading(text)?.role === 'indicator',
    );
  return (
    given.isSubsetOf(new Set(found.map(keyOf))) &&
    found.every((frame) => given.has(keyOf(frame)) || !namesIndicators(frame))
  );
}

/** The columns that bear on whether an indicator has several rows. */
const layoutOf = ({ columns = [] }: Partial<TableMapping> = {}): string =>
  [
    columns.some(({ role }) => role === 'indicator'),
    ...columns.filter(({ role }) => ROW_PART_ROLES.includes(role)).map(({ column, role }) => column + role),
  ].join();

export function decisionsIn(
  mapping: Mapping,
  sheets: Sheet[],
  request: Omit<ProposalRequest, 'said' | 'questions' | 'warnings'>,
): Decisions {
  checkMapping(mapping, sheets);
  const frames = mapping.tables.map(({ sheet, headerRows, firstRow, lastRow }): Frame => ({
    sheet,
    headerRows: headerRows.toSorted((a, b) => a - b),
    firstRow,
    lastRow,
  }));
  const given = mapping.tables.map((table, position) =>
    locateTable(table, sheetNamed(sheets, table.sheet) as Sheet, position),
  );
  const { decimalMark = request.options.decimalMark, dateOrder = request.options.dateOrder } = mapping;

  const proposalWith = (answers: Answers = {}): Mapping | undefined => {
    try {
      return proposeMapping(sheets, {
        ...request,
        said: { frames, about: () => ({}) },
        questions: new Questions({}, answers),
        warnings: new Warnings(),
      });
    } catch (error) {
      // A file that cannot be read unaided is what a mapping is for.
      if (error instanceof FormatError) return undefined;
      throw error;
    }
  };
  const tableIn = (proposal: Mapping | undefined, { sheet, headerRows }: Frame): TableMapping | undefined =>
    proposal?.tables.find(
      (own) => foldName(own.sheet) === foldName(sheet) && isDeepStrictEqual(own.headerRows, headerRows),
    );
  const before = proposalWith(mapping.answers);
  const answers = { ...mapping.answers, ...request.options.answers };
  const after = isDeepStrictEqual(answers, { ...mapping.answers }) ? before : proposalWith(answers);

  const said = new Map<Frame, GivenTable>();
  const edits = new Map<Frame, Partial<TableMapping>>();
  frames.forEach((frame, position) => {
    const own = given[position] ?? {};
    const [old, next] = [tableIn(before, frame), tableIn(after, frame)];
    const changes = editsOf(own, old);
    const proposedFor = (table: TableMapping | undefined, { column }: ColumnMapping): ColumnMapping | undefined =>
      table?.columns.find((other) => other.column === column);
    // A column is left to the proposer only if it is an untouched guess, or if a new answer changes it.
    const columns = own.columns?.filter(
      (column) =>
        changes.columns?.includes(column) ||
        (!column.assumed && isSameColumn(proposedFor(old, column), proposedFor(next, column))),
    );
    const listed = mapping.tables[position]?.onlyCorrections
      ? undefined
      : new Set(own.columns?.map(({ column }) => column));
    // Roles alone do not tell a due date from a row's period, so the same columns keep what the mapping says.
    const isLaidOutAlike = old?.rowsPerIndicator === next?.rowsPerIndicator && layoutOf(own) === layoutOf(next);
    said.set(frame, { ...(isLaidOutAlike && { rowsPerIndicator: own.rowsPerIndicator }), ...changes, columns, listed });
    edits.set(frame, changes);
  });

  const differs = (name: 'decimalMark' | 'dateOrder' | 'undated' | 'end'): boolean =>
    mapping[name] !== undefined && !isDeepStrictEqual(mapping[name], before?.[name]);
  const isSettled = (name: 'undated' | 'end'): boolean =>
    differs(name) || (Boolean(before?.assumed?.includes(name)) && !mapping.assumed?.includes(name));
  return {
    options: {
      ...request.options,
      ...(differs('decimalMark') && { decimalMark }),
      ...(differs('dateOrder') && { dateOrder }),
    },
    said: {
      frames,
      about: (_sheet, frame) => said.get(frame) ?? {},
      undated: isSettled('undated') ? mapping.undated : undefined,
      end: isSettled('end') ? mapping.end : undefined,
    },
    edits,
    isFramed: !areFound(frames, sheets, request),
  };
}
