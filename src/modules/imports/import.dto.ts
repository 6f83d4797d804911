import { DATE_ORDERS, type DateOrder } from '../../formats/dates.js';
import { type Accumulation, ACCUMULATIONS } from '../../formats/indicator-kind.js';
import { MAX_FILE_MEGABYTES, MAX_ROWS } from '../../formats/limits.js';
import { DECIMAL_MARKS, type DecimalMark } from '../../formats/numbers.js';
import type { PlanCounts, ReadOptions } from '../../formats/plan.js';
import type { Warning } from '../../formats/warnings.js';
import { Flag, Id, IdList, ListOf, Moment, Nested, OneOf, PlainText, WholeNumber } from '../../platform/http/fields.js';
import { FromJson, UploadedFileField } from '../../platform/http/form-fields.js';
import { SortableBy } from '../../platform/http/paging.js';
import { type ChangeCounts, IMPORT_STATUSES, type ImportStatus } from './import.entity.js';

export class ImportOptionsDto implements ReadOptions {
  @PlainText({
    optional: true,
    min: 2,
    max: 20,
    example: 'en',
    description: 'Take narratives in this language where they have it.',
  })
  language?: string;

  @OneOf(ACCUMULATIONS, {
    optional: true,
    description: 'For the indicators that measure a number, except those whose periods overlap.',
  })
  accumulation?: Accumulation;

  @OneOf(DECIMAL_MARKS, { optional: true, description: 'Settles numbers such as `1.500` and `50,000`.' })
  decimalMark?: DecimalMark;

  @OneOf(DATE_ORDERS, { optional: true, description: 'Settles dates such as `03/04/2025`.' })
  dateOrder?: DateOrder;
}

export class CreateImportDto {
  @UploadedFileField(`IATI activity XML, 2.01 to 2.03, of up to ${MAX_FILE_MEGABYTES} MB.`)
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

  @Nested(ImportCountsDto, { description: 'What the file holds, whether or not it was here already.' })
  counts!: ImportCountsDto;

  @Nested(ImportChangesDto, { description: 'The rows that it changed, or in a dry run would change.' })
  changes!: ImportChangesDto;

  @ListOf(ImportWarningDto)
  warnings!: ImportWarningDto[];

  @PlainText({ nullable: true, max: 100_000, example: null, description: 'Why it failed. Nothing was written then.' })
  error!: string | null;

  @PlainText({ nullable: true, example: null })
  errorCode!: string | null;

  @IdList({ max: MAX_ROWS, description: 'In the order of the file. Empty for a dry run.' })
  logframeIds!: string[];

  @Moment()
  createdAt!: Date;

  @Moment({ nullable: true })
  finishedAt!: Date | null;
}

export class ImportsQuery extends SortableBy('-createdAt') {
  @OneOf(IMPORT_STATUSES, { optional: true })
  status?: ImportStatus;
}
