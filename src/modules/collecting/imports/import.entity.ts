import type { Opt } from '@mikro-orm/core';
import { Entity } from '@mikro-orm/decorators/legacy';
import { type ColumnReport, countPlan, type PlanCounts, type ReadOptions } from '../../../formats/plan.js';
import type { Fault } from '../../../formats/sheets/records/read-records.js';
import type { Warning } from '../../../formats/warnings.js';
import {
  ChoiceColumn,
  FlagColumn,
  IntegerColumn,
  JsonColumn,
  MomentColumn,
  References,
  TextColumn,
  UuidColumn,
} from '../../../platform/database/columns.js';
import { Incidental } from '../../../platform/database/dependents.js';
import { FilePiece } from '../../../platform/database/file-pieces.js';
import { Row } from '../../../platform/database/stored.entity.js';
import { NotAudited } from '../../identity/audit/audit-rules.js';
import { Logframe } from '../../planning/logframes/logframe.entity.js';
import { Organisation } from '../../workspace/organisations/organisation.entity.js';

export const IMPORT_STATUSES = ['queued', 'running', 'succeeded', 'failed'] as const;

export type ImportStatus = (typeof IMPORT_STATUSES)[number];

export interface ChangeCounts {
  created: number;
  updated: number;
  deleted: number;
}

/** The job of importing one file. What it changes is audited; its own progress is not. */
@Entity({ tableName: 'imports' })
@NotAudited()
@Incidental()
export class Import extends Row {
  @References(() => Organisation)
  organisationId!: string;

  /** Set for a table of entries or expenses. */
  @References(() => Logframe, { nullable: true })
  logframeId: string | null = null;

  @UuidColumn({ nullable: true })
  userId: string | null = null;

  @UuidColumn({ nullable: true })
  apiKeyId: string | null = null;

  @TextColumn()
  fileName!: string;

  @FlagColumn()
  dryRun!: boolean;

  @JsonColumn()
  options!: ReadOptions;

  @ChoiceColumn(IMPORT_STATUSES)
  status: Opt<ImportStatus> = 'queued';

  @IntegerColumn()
  progress: Opt<number> = 0;

  @JsonColumn()
  counts: Opt<PlanCounts> = countPlan([]);

  @JsonColumn()
  changes: Opt<ChangeCounts> = { created: 0, updated: 0, deleted: 0 };

  @JsonColumn()
  warnings: Opt<Warning[]> = [];

  @JsonColumn()
  columns: Opt<ColumnReport[]> = [];

  @JsonColumn()
  faults: Opt<Fault[]> = [];

  @JsonColumn()
  logframeIds: Opt<string[]> = [];

  @TextColumn({ nullable: true })
  error: string | null = null;

  @TextColumn({ nullable: true })
  errorCode: string | null = null;

  @MomentColumn({ nullable: true })
  finishedAt: Date | null = null;
}

/** The uploaded bytes, kept only until the job ends. */
@Entity({ tableName: 'import_files' })
@NotAudited()
@Incidental()
export class ImportFile extends FilePiece {
  @References(() => Import)
  ownerId!: string;
}
