import { MAX_FILE_MEGABYTES, MAX_ROWS } from '../../../domain/limits.js';
import type { ColumnReport, PlanCounts } from '../../../formats/plan.js';
import type { Fault } from '../../../formats/sheets/records/read-records.js';
import type { Warning } from '../../../formats/warnings.js';
import {
  Flag,
  Id,
  IdList,
  ListOf,
  Nested,
  OneOf,
  PlainText,
  Timestamp,
  WholeNumber,
} from '../../../platform/http/fields.js';
import { FromJson, UploadedFileField } from '../../../platform/http/form-fields.js';
import { SortableBy } from '../../../platform/http/paging.js';
import { ImportOptionsDto } from './import-options.dto.js';
import { type ChangeCounts, IMPORT_STATUSES, type ImportStatus } from './import.entity.js';

export class CreateImportDto {
  @UploadedFileField(`IATI activity XML, an .xlsx workbook or a CSV file, of up to ${MAX_FILE_MEGABYTES} MB.`)
  file?: unknown;

  @Flag({ fromText: true, default: false, description: 'Give the same counts and warnings, and write nothing.' })
  dryRun: boolean = false;

  @Nested(ImportOptionsDto, { optional: true, example: {}, description: 'As JSON.' })
  @FromJson(ImportOptionsDto)
  options?: ImportOptionsDto;
}

class ImportCountsDto implements PlanCounts {
  @WholeNumber() projects!: number;
  @WholeNumber() results!: number;
  @WholeNumber() indicators!: number;
  @WholeNumber() periods!: number;
  @WholeNumber() entries!: number;
  @WholeNumber() budgetLines!: number;
  @WholeNumber() expenses!: number;
}

class ImportChangesDto implements ChangeCounts {
  @WholeNumber() created!: number;
  @WholeNumber() updated!: number;
  @WholeNumber() deleted!: number;
}

class ImportWarningDto implements Warning {
  @PlainText({ example: 'not_a_number' })
  code!: string;

  @PlainText({
    max: 2000,
    example: 'Activity XM-EXAMPLE-1-A, indicator 2.1 "Wells built", target for 2026-01-01 to 2026-12-31',
  })
  where!: string;

  @PlainText({ max: 2000, example: '"about 40" is kept as text, since it is not a single number.' })
  message!: string;
}

class ColumnReportDto implements ColumnReport {
  @PlainText({ min: 0, description: 'Empty for a CSV file.' })
  sheet!: string;

  @WholeNumber({ example: 4 })
  headerRow!: number;

  @PlainText({ example: 'E' })
  column!: string;

  @PlainText({ min: 0, example: '2024/25 Target' })
  heading!: string;

  @PlainText({
    nullable: true,
    max: 5000,
    example: 'target, 2024-07-01 to 2025-06-30',
    description: 'Null if it was ignored.',
  })
  readAs!: string | null;
}

class FaultDto implements Fault {
  @PlainText({ min: 0 })
  sheet!: string;

  @WholeNumber({ example: 12 })
  row!: number;

  @PlainText({ min: 0, example: 'C' })
  column!: string;

  @PlainText({ max: 20_000, example: '"31 Feb 2025" is not a date.' })
  message!: string;
}

export class ImportDto {
  @Id()
  id!: string;

  @PlainText({ example: 'activities.xml' })
  fileName!: string;

  @Flag()
  dryRun!: boolean;

  @OneOf(IMPORT_STATUSES)
  status!: ImportStatus;

  @WholeNumber({ max: 100, example: 100, description: 'From 0 to 100.' })
  progress!: number;

  @Nested(ImportCountsDto, {
    description:
      'What the file holds, whether or not it was here already. For a table of entries or expenses, what it added.',
  })
  counts!: ImportCountsDto;

  @Nested(ImportChangesDto, { description: 'The rows that it changed, or in a dry run would change.' })
  changes!: ImportChangesDto;

  @ListOf(ImportWarningDto)
  warnings!: ImportWarningDto[];

  @ListOf(ColumnReportDto, {
    description: 'How each column of a spreadsheet was understood. The `columns` option corrects that.',
  })
  columns!: ColumnReportDto[];

  @ListOf(FaultDto, { description: 'For a table of entries or expenses that failed: up to 1,000 cells to mend.' })
  faults!: FaultDto[];

  @PlainText({ nullable: true, max: 100_000, example: null, description: 'Why it failed. Nothing was written then.' })
  error!: string | null;

  @PlainText({ nullable: true, example: null })
  errorCode!: string | null;

  @IdList({ max: MAX_ROWS, description: 'In the order of the file. Empty for a dry run.' })
  logframeIds!: string[];

  @Timestamp()
  createdAt!: Date;

  @Timestamp({ nullable: true })
  finishedAt!: Date | null;
}

export class ImportsQuery extends SortableBy('-createdAt') {
  @OneOf(IMPORT_STATUSES, { optional: true })
  status?: ImportStatus;
}
