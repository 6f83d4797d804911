import type { Fault, RecordRow, RecordTable } from '../../../../formats/sheets/records/read-records.js';
import type { RecordField } from '../../../../formats/sheets/records/record-headings.js';
import { columnLetters } from '../../../../formats/sheets/sheet.js';
import type { Warnings } from '../../../../formats/warnings.js';
import type { Import } from '../import.entity.js';

const MAX_LISTED_FAULTS = 1000;

/** For saying what is wrong or doubtful in one row. */
export interface RowReport {
  /** A fault in the column of this field, or at this index. */
  fault(column: RecordField | number | undefined, message: string): void;
  warn(code: string, message: string): void;
}

const cellOf = ({ sheet, row, column }: Omit<Fault, 'message'>): string =>
  `${sheet && `Sheet "${sheet}", `}row ${row}${column && `, column ${column}`}`;

/** Gathers the faults of an upload, so that it can be mended in one go. */
export class TableFaults {
  count = 0;
  private readonly listed: Fault[] = [];

  constructor(private readonly warnings: Warnings) {}

  reportFor({ sheet, indexes }: RecordTable, { row }: RecordRow): RowReport {
    return {
      fault: (column, message) => {
        const index = typeof column === 'string' ? indexes[column] : column;
        if (++this.count > MAX_LISTED_FAULTS) return;
        this.listed.push({
          sheet,
          row,
          column: index === undefined ? '' : columnLetters(index),
          message: `${message}.`,
        });
      },
      warn: (code, message) => {
        this.warnings.at(cellOf({ sheet, row, column: '' })).warn(code, message);
      },
    };
  }

  refusal(): Partial<Import> {
    const { count, listed } = this;
    const first = listed.slice(0, 3).map((fault) => `${cellOf(fault)}: ${fault.message}`);
    return {
      status: 'failed',
      progress: 0,
      errorCode: 'invalid_rows',
      faults: listed,
      error: `Nothing was imported. The table has ${count} ${count === 1 ? 'fault' : 'faults'}. ${first.join(' ')}`,
    };
  }
}
