import { applyDecorators } from '@nestjs/common';
import { MAX_FILE_MEGABYTES, MAX_ROWS } from '../../../domain/limits.js';
import type { ColumnReport, PlanCounts } from '../../../formats/plan.js';
import type { Mapping } from '../../../formats/sheets/logframe/mapping/mapping.js';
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
import { TakesUpload } from '../../../platform/http/request-body.js';
import { AlsoTakesJson } from '../../../platform/openapi/conventions.js';
import { exampleId } from '../../../platform/openapi/default-examples.js';
import { ApiProblemResponse } from '../../../platform/openapi/problem.dto.js';
import { CellCountsDto } from './cells/cells.dto.js';
import { ImportOptionsDto, MAX_OPTIONS_MEGABYTES } from './import-options.dto.js';
import { type ChangeCounts, IMPORT_STATUSES, type ImportStatus } from './import.entity.js';
import { EXAMPLE_MAPPING, MappingDto } from './mapping/mapping.dto.js';
import { QuestionDto } from './mapping/question.dto.js';
import { PreviewIndicatorDto } from './preview/preview.dto.js';
import { PREVIEW_FIGURES, PREVIEW_INDICATORS } from './preview/preview.js';
import { UPLOAD_EXPIRED } from './uploads/kept-uploads.js';

export class CreateImportDto {
  @UploadedFileField(
    `IATI activity XML, an .xlsx workbook, a Word file or a CSV file, of up to ${MAX_FILE_MEGABYTES} MB. Send this or \`sourceImportId\`.`,
    { optional: true },
  )
  file?: unknown;

  @Id({
    optional: true,
    // Blank, or Swagger UI would send a made-up one along with the file.
    example: '',
    description:
      'In place of `file`: an earlier import at the same address, until its `keptUntil`. Its file is read again, with ' +
      'its options and these laid over them. `answers` are merged by id. `dryRun` is not carried over.',
  })
  sourceImportId?: string;

  @Flag({ fromText: true, default: false, description: 'Give the same counts and warnings, and write nothing.' })
  dryRun: boolean = false;

  @Nested(ImportOptionsDto, {
    optional: true,
    example: {},
    description:
      'For a file that is unclear, as JSON, such as `{ "dateOrder": "dmy" }`. `ImportOptionsDto` lists them. In a ' +
      `form they may take up to ${MAX_OPTIONS_MEGABYTES} MB.`,
  })
  @FromJson(ImportOptionsDto)
  options?: ImportOptionsDto;
}

/** What both routes that start an import take. */
export const TakesImport = (): MethodDecorator =>
  applyDecorators(
    TakesUpload(MAX_FILE_MEGABYTES, { options: MAX_OPTIONS_MEGABYTES }),
    AlsoTakesJson({ sourceImportId: exampleId('import'), dryRun: true, options: { dateOrder: 'dmy' } }),
    ApiProblemResponse('upload_expired', UPLOAD_EXPIRED),
  );

const NOT_IN_LISTS = 'Lists leave it out.';

class ImportCountsDto implements PlanCounts {
  @WholeNumber({ example: 1 }) projects!: number;
  @WholeNumber({ example: 4 }) results!: number;
  @WholeNumber({ example: 6 }) indicators!: number;
  @WholeNumber({ example: 24 }) periods!: number;
  @WholeNumber({ example: 18 }) entries!: number;
  @WholeNumber({ example: 0 }) budgetLines!: number;
  @WholeNumber({ example: 0 }) expenses!: number;
}

class ImportChangesDto implements ChangeCounts {
  @WholeNumber({ example: 54 }) created!: number;
  @WholeNumber({ example: 0 }) updated!: number;
  @WholeNumber({ example: 0 }) deleted!: number;
}

class ImportWarningDto implements Warning {
  @PlainText({ example: 'not_a_number' })
  code!: string;

  @PlainText({ max: 2000, example: 'Sheet "Logframe", row 9, column E' })
  where!: string;

  @PlainText({ max: 2000, example: '"about 40" is kept as text, since it is not a single number.' })
  message!: string;
}

class ColumnReportDto implements ColumnReport {
  @PlainText({ min: 0, example: 'Logframe', description: 'Empty for a CSV file.' })
  sheet!: string;

  @WholeNumber({ example: 4 })
  headerRow!: number;

  @PlainText({ example: 'E' })
  column!: string;

  @PlainText({ min: 0, example: '2026 Target' })
  heading!: string;

  @PlainText({
    nullable: true,
    max: 5000,
    example: 'target, 2026-01-01 to 2026-12-31',
    description: 'What the column was taken to hold. Null if it was ignored.',
  })
  readAs!: string | null;
}

class FaultDto implements Fault {
  @PlainText({ min: 0, example: 'Entries' })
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

  @PlainText({ example: 'logframe.xlsx' })
  fileName!: string;

  @Flag({ example: false })
  dryRun!: boolean;

  @OneOf(IMPORT_STATUSES, { example: 'succeeded' })
  status!: ImportStatus;

  @WholeNumber({ max: 100, example: 100, description: 'How far it has got, from 0 to 100.' })
  progress!: number;

  @Nested(ImportCountsDto, {
    description:
      'What the file holds, whether or not it was here already. For a table of entries or expenses, what it added or replaced.',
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

  @Nested(MappingDto, {
    optional: true,
    nullable: true,
    example: EXAMPLE_MAPPING,
    description: `How a logframe in a spreadsheet was read. Correct it and send it as \`options.mapping\`. Null for other files. ${NOT_IN_LISTS}`,
  })
  mapping?: Mapping | null;

  @ListOf(QuestionDto, {
    optional: true,
    description: `What the file does not settle, worst first. Answer in \`options.answers\`. ${NOT_IN_LISTS}`,
  })
  questions?: QuestionDto[];

  @Nested(CellCountsDto, {
    description: 'How many cells of a spreadsheet hold something, and what became of them. All are zero for IATI.',
  })
  cells!: CellCountsDto;

  @ListOf(PreviewIndicatorDto, {
    optional: true,
    description:
      `For an import of projects: its first ${PREVIEW_INDICATORS} indicators as they would be stored, each with up to ` +
      `${PREVIEW_FIGURES} periods and entries. It shows what the file says, and not the edits that an import keeps. ${NOT_IN_LISTS}`,
  })
  preview?: PreviewIndicatorDto[];

  @ListOf(FaultDto, {
    example: [],
    description: 'For a table of entries or expenses that failed: up to 1,000 cells to mend.',
  })
  faults!: FaultDto[];

  @PlainText({ nullable: true, max: 100_000, example: null, description: 'Why it failed. Nothing was written then.' })
  error!: string | null;

  @PlainText({
    nullable: true,
    example: null,
    description: 'Why it failed, for a program to test, such as `needs_answers`, `malformed_file` or `invalid_rows`.',
  })
  errorCode!: string | null;

  @IdList({
    max: MAX_ROWS,
    description: 'The logframes that it wrote to, in the order of the file. Empty for a dry run.',
  })
  logframeIds!: string[];

  @Timestamp({
    nullable: true,
    example: '2026-04-16T09:30:00.000Z',
    description: 'Until then its cells can be read, and it can be a `sourceImportId`. Null if its file was never kept.',
  })
  keptUntil!: Date | null;

  @Timestamp()
  createdAt!: Date;

  @Timestamp({ nullable: true, example: '2026-04-15T09:30:04.000Z' })
  finishedAt!: Date | null;
}

export class ImportsQuery extends SortableBy('-createdAt') {
  @OneOf(IMPORT_STATUSES, { optional: true })
  status?: ImportStatus;

  @Flag({ optional: true, fromText: true, description: 'Only dry runs, or with `false` only real imports.' })
  dryRun?: boolean;
}
