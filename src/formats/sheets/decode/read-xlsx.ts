import { posix } from 'node:path';
import { Exact } from '../../../domain/exact.js';
import { MAX_CELLS, MAX_ROWS } from '../../../domain/limits.js';
import { foldName, shorten } from '../../../domain/text.js';
import { dayFromSerial } from '../../dates.js';
import { checkLimit, FormatError } from '../../format-error.js';
import type { Place, Warnings } from '../../warnings.js';
import { attribute, childNamed, childrenNamed, type XmlElement } from '../../xml/read-xml.js';
import { type Cell, columnLetters, MAX_COLUMNS, placeOfSheet, type Sheet, type SheetRow } from '../sheet.js';
import { Archive } from './archive.js';

type Format = 'date' | 'percent' | 'plain';

interface Lookups {
  strings: string[];
  formats: Format[];
  /** Its days are counted from 1904, as in old Mac workbooks. */
  from1904: boolean;
}

const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);

function formatOf(id: number, code: string | undefined): Format {
  if (code === undefined) return id === 9 || id === 10 ? 'percent' : isBuiltInDate(id) ? 'date' : 'plain';
  // Quoted and escaped characters are only shown: `0"%"` does not multiply by 100.
  const active = code.replace(/"[^"]*"|[\\_*].|\[[^\]]*]/g, '');
  return active.includes('%') ? 'percent' : /[dy]|mmm/i.test(active) ? 'date' : 'plain';
}

/** The text of a string with all its runs, and without its phonetic hints. */
function stringOf(element: XmlElement | undefined): string {
  const runs = [element, ...childrenNamed(element, 'r')].flatMap((run) => childrenNamed(run, 't'));
  return unescapeText(runs.map(({ text }) => text).join(''));
}

const unescapeText = (text: string): string =>
  text.includes('_x')
    ? text
        .replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
        .replaceAll('\0', '')
        .toWellFormed()
    : text;

function numberCell(raw: string, format: Format | undefined, from1904: boolean): Cell {
  const number = Number(raw);
  if (!Number.isFinite(number)) return raw;
  if (format === 'percent')
    return { number: new Exact(number).toSignificantDigits(15).times(100).toNumber(), isPercent: true };
  const day = format === 'date' ? dayFromSerial(number + (from1904 ? 1462 : 0)) : null;
  return day ? { number, day } : { number };
}

function cellOf(element: XmlElement, { strings, formats, from1904 }: Lookups): Cell {
  const { t: type = 'n', s: style = 0 } = element.attributes;
  const raw = childNamed(element, 'v')?.text ?? '';
  if (type === 'n') return raw === '' ? undefined : numberCell(raw, formats[Number(style)], from1904);
  if (type === 'b') return raw === '1' ? 'TRUE' : 'FALSE';
  const text =
    type === 's'
      ? raw === ''
        ? ''
        : strings[Number(raw)]
      : type === 'inlineStr'
        ? stringOf(childNamed(element, 'is'))
        : unescapeText(raw);
  return text?.trim() ? text : undefined;
}

function columnOf(reference: string): number {
  let column = 0;
  for (let index = 0; index < 4 && reference.charCodeAt(index) >= 65; index++)
    column = column * 26 + reference.charCodeAt(index) - 64;
  return column - 1;
}

async function readRows(
  archive: Archive,
  path: string,
  lookups: Lookups,
  place: Place,
  onRow: (row: SheetRow) => void,
): Promise<void> {
  let number = 0;
  await archive.eachElement(path, ['row'], ({ attributes, children }) => {
    number = Number(attributes.r) || number + 1;
    const cells: Cell[] = [];
    let column = -1;
    for (const element of children) {
      column = Math.max(columnOf(element.attributes.r ?? ''), column + 1);
      const cell = cellOf(element, lookups);
      if (cell !== undefined) {
        checkLimit(column + 1, MAX_COLUMNS, 'columns', place.where);
        cells[column] = cell;
      } else if (childNamed(element, 'f') && element.attributes.t !== 'str') {
        place
          .within(`cell ${columnLetters(column)}${number}`)
          .warn(
            'formula_without_value',
            'Its formula has never been worked out, so it is empty. Open the workbook and save it again.',
          );
      }
    }
    if (cells.length > 0) onRow({ number, cells });
  });
}

async function readLookups(archive: Archive, from1904: boolean): Promise<Lookups> {
  const lookups: Lookups = { strings: [], formats: [], from1904 };
  const codes = new Map<number, string | undefined>();
  await archive.eachElement('xl/sharedStrings.xml', ['si'], (string) => lookups.strings.push(stringOf(string)));
  await archive.eachElement('xl/styles.xml', ['numFmts', 'cellXfs'], ({ name, children }) => {
    for (const { attributes } of children) {
      const id = Number(attributes.numFmtId ?? 0);
      if (name === 'numFmts') codes.set(id, attributes.formatCode);
      else lookups.formats.push(formatOf(id, codes.get(id)));
    }
  });
  return lookups;
}

/**
 * The visible sheets of a workbook, with each formula's cached value. It is read as a stream of XML, since the
 * libraries for workbooks unpack without limit and give an empty row as much memory as a full one.
 */
export async function readXlsx(bytes: Buffer, warnings: Warnings, wantedSheet?: string): Promise<Sheet[]> {
  const archive = await Archive.open(bytes);
  if (!archive.has('xl/workbook.xml'))
    throw new FormatError(
      'unsupported_file',
      'This is a zip file but not an .xlsx workbook. If it is a spreadsheet, save it as .xlsx.',
    );
  const paths = new Map<string, string>();
  await archive.eachElement('xl/_rels/workbook.xml.rels', ['Relationship'], (link) =>
    paths.set(attribute(link, 'Id'), posix.resolve('/xl', attribute(link, 'Target')).slice(1)),
  );
  const listed: XmlElement[] = [];
  await archive.eachElement('xl/workbook.xml', ['sheet', 'workbookPr'], (element) => listed.push(element));
  const lookups = await readLookups(
    archive,
    listed.some((element) => ['1', 'true'].includes(attribute(element, 'date1904'))),
  );

  const sheets: Sheet[] = [];
  let [rows, cells] = [0, 0];
  for (const element of listed.filter(({ name }) => name === 'sheet')) {
    const sheet: Sheet = { name: shorten(attribute(element, 'name'), 100), rows: [] };
    const place = placeOfSheet(warnings, sheet);
    if (wantedSheet !== undefined && foldName(wantedSheet) !== foldName(sheet.name)) continue;
    if (wantedSheet === undefined && /hidden/i.test(attribute(element, 'state'))) {
      place.warn('sheet_skipped', 'It is hidden, and was not read. The sheet option reads it.');
      continue;
    }
    const id = Object.entries(element.attributes).find(([name]) => name.endsWith(':id'))?.[1];
    await readRows(archive, paths.get(id ?? '') ?? '', lookups, place, (row) => {
      checkLimit(++rows, MAX_ROWS, 'rows', 'The workbook');
      checkLimit((cells += row.cells.length), MAX_CELLS, 'cells', 'The workbook');
      sheet.rows.push(row);
    });
    sheets.push(sheet);
  }
  if (wantedSheet !== undefined && sheets.length === 0)
    throw new FormatError('unsupported_file', `The workbook has no sheet named "${wantedSheet}".`);
  return sheets;
}
