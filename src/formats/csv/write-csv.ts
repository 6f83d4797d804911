import { stringify } from 'csv-stringify/sync';
import { Exact } from '../../domain/exact.js';

export type CsvValue = string | number | null;

/** Spreadsheets need it to know that the file is UTF-8. */
export const BYTE_ORDER_MARK = '\ufeff';

/** Text that a spreadsheet would run as a formula gets an apostrophe in front. Numbers stay numbers. */
export const csvLines = (rows: CsvValue[][]): string =>
  stringify(rows, {
    record_delimiter: 'windows',
    quoted_match: /[\r\n;\t]/,
    cast: {
      string: (text) => text.replace(/^(?=\s*[=+@-]|[\t\r])/, "'"),
      number: (value) => new Exact(value).toFixed(),
    },
  });
