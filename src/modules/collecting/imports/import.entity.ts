import type { Opt } from '@mikro-orm/core';
import { Entity, Enum, Property } from '@mikro-orm/decorators/legacy';
import { type ColumnReport, countPlan, type PlanCounts, type ReadOptions } from '../../../formats/plan.js';
import type { Fault } from '../../../formats/sheets/records/read-records.js';
import type { Warning } from '../../../formats/warnings.js';
import { References } from '../../../platform/database/columns.js';
import { Incidental } from '../../../platform/database/dependents.js';
import { FilePiece } from '../../../platform/database/file-pieces.js';
import { Row } from '../../../platform/database/stored.entity.js';
import { NotAudited } from '../../identity/audit/audit-rules.js';
import { Logframe } from '../../planning/logframes/logframe.entity.js';
import { Organisation } from '../../workspace/organisations/organisation.entity.js';

export const IMPORT_STATUSES = ['queued', 'running', 'succeeded', 'failed'] as const;

export type ImportStatus = (typeof IMPORT_STATUSES)[number];

export const IMPORT_MODES = ['add', 'replace'] as const;

export interface ImportOptions extends ReadOptions {
  mode?: (typeof IMPORT_MODES)[number];
}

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

  @Property({ type: 'uuid', nullable: true })
  userId: string | null = null;

  @Property({ type: 'uuid', nullable: true })
  apiKeyId: string | null = null;

  @Property({ type: 'text' })
  fileName!: string;

  @Property({ type: 'boolean' })
  dryRun!: boolean;

  @Property({ type: 'json' })
  options!: ImportOptions;

  @Enum({ items: IMPORT_STATUSES })
  status: Opt<ImportStatus> = 'queued';

  @Property({ type: 'integer' })
  progress: Opt<number> = 0;

  @Property({ type: 'json' })
  counts: Opt<PlanCounts> = countPlan([]);

  @Property({ type: 'json' })
  changes: Opt<ChangeCounts> = { created: 0, updated: 0, deleted: 0 };

  @Property({ type: 'json' })
  warnings: Opt<Warning[]> = [];

  @Property({ type: 'json' })
  columns: Opt<ColumnReport[]> = [];

  @Property({ type: 'json' })
  faults: Opt<Fault[]> = [];

  @Property({ type: 'json' })
  logframeIds: Opt<string[]> = [];

  @Property({ type: 'text', nullable: true })
  error: string | null = null;

  @Property({ type: 'text', nullable: true })
  errorCode: string | null = null;

  @Property({ type: 'datetime', nullable: true })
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
