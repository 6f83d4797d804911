import type { Fault, RecordRow, RecordTable } from '../../../../formats/sheets/records/read-records.js';
import type { RecordField } from '../../../../formats/sheets/records/record-headings.js';
import { columnLetters } from '../../../../formats/sheets/sheet.js';
import type { Warnings } from '../../../../formats/warnings.js';
import type { Import } from '../import.entity.js';

const MAX_LISTED_FAULTS = 1000;

const cellOf = ({ sheet, row, column }: Omit<Fault, 'message'>): string =>
  `${sheet && `Sheet "${sheet}", `}row ${row}${column && `, column ${column}`}`;

/** For saying what is wrong or doubtful in one row. One is kept for every row, so it holds no closures. */
export class RowReport {
  constructor(
    private readonly faults: TableFaults,
    private readonly table: RecordTable,
    private readonly row: number,
  ) {}

  /** A fault in the column of this field, or at this index. */
  fault(column: RecordField | number | undefined, message: string): void {
    const { sheet, indexes } = this.table;
    const index = typeof column === 'string' ? indexes[column] : column;
    this.faults.add({
      sheet,
      row: this.row,
      column: index === undefined ? '' : columnLetters(index),
      message: `${message}.`,
    });
  }

  warn(code: string, message: string): void {
    this.faults.warnings.at(cellOf({ sheet: this.table.sheet, row: this.row, column: '' })).warn(code, message);
  }
}

/** Gathers the faults of an upload, so that it can be mended in one go. */
export class TableFaults {
  count = 0;
  private readonly listed: Fault[] = [];

  constructor(readonly warnings: Warnings) {}

  reportFor(table: RecordTable, { row }: RecordRow): RowReport {
    return new RowReport(this, table, row);
  }

  add(fault: Fault): void {
    if (++this.count <= MAX_LISTED_FAULTS) this.listed.push(fault);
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
