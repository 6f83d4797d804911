import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { NAME_MAX } from '../../../domain/limits.js';
import { shorten } from '../../../domain/text.js';
import { bulkInsert } from '../../../platform/database/bulk-insert.js';
import { omitUndefined } from '../../../platform/database/conditions.js';
import { Rows } from '../../../platform/database/rows.js';
import { DAY, fromNow } from '../../../platform/durations.js';
import type { Page } from '../../../platform/http/paging.js';
import { invalid, notFound } from '../../../platform/http/problem.js';
import type { Upload } from '../../../platform/http/request-body.js';
import { Jobs } from '../../../platform/jobs/jobs.js';
import type { AnyScope } from '../../identity/access/scope.js';
import { IMPORT_QUEUE } from './import-runner.js';
import type { CreateImportDto, ImportsQuery } from './import.dto.js';
import { Import, type ImportOptions, type LargeField } from './import.entity.js';
import { KeptUploads, refuseIfExpired, uploadIdOf } from './uploads/kept-uploads.js';
import { optionsOver } from './uploads/options-over.js';

const FOR_PROJECTS = ['mapping', 'answers', 'reuseMapping'] as const;

type Source = Pick<Import, 'fileName' | 'options' | 'keptUntil'> & Partial<Pick<Import, 'uploadId' | 'uploadBytes'>>;

function checkOptionsSuit({ logframeId }: AnyScope, options: ImportOptions): void {
  if (options.mode && !logframeId)
    throw invalid('options.mode', 'is only for a table that is imported into a logframe');
  const misplaced = FOR_PROJECTS.find((name) => options[name] !== undefined);
  if (misplaced && logframeId)
    throw invalid(`options.${misplaced}`, 'is only for a logframe that is imported into an organisation');
}

const within = ({ organisationId, logframeId }: AnyScope): { organisationId: string; logframeId?: string } => ({
  organisationId,
  ...omitUndefined({ logframeId }),
});

@Injectable()
export class ImportsService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly uploads: KeptUploads,
    private readonly jobs: Jobs,
  ) {}

  list(scope: AnyScope, query: ImportsQuery): Promise<Page<Import>> {
    return this.rows.page(
      Import,
      { ...within(scope), ...omitUndefined({ status: query.status, dryRun: query.dryRun }) },
      query,
      ['fileName'],
    );
  }

  /** Without its large fields. */
  summary(scope: AnyScope, id: string): Promise<Import> {
    return this.rows.get(Import, { ...within(scope), id });
  }

  withFields(scope: AnyScope, id: string, fields: LargeField[]): Promise<Import> {
    return this.rows.getWith(Import, { ...within(scope), id }, fields);
  }

  get(scope: AnyScope, id: string): Promise<Import> {
    return this.withFields(scope, id, ['mapping', 'questions', 'preview']);
  }

  async create(scope: AnyScope, file: Upload | undefined, body: CreateImportDto): Promise<Import> {
    const { organisationId, logframeId, caller } = scope;
    const author = caller.kind === 'user' ? { userId: caller.id } : { apiKeyId: caller.id };
    const source = await this.sourceOf(scope, file, body);
    const fields: Partial<Import> = { organisationId, logframeId: logframeId ?? null, dryRun: body.dryRun, ...author };
    const job = Object.assign(new Import(), fields, source);
    // Outside the unit of work, which would copy and compare a mapping several times over.
    await bulkInsert(this.em, Import, [job]);
    if (file) await this.uploads.store(job, file.content);
    await this.jobs.enqueue(IMPORT_QUEUE, { importId: job.id });
    return job;
  }

  private async sourceOf(
    scope: AnyScope,
    file: Upload | undefined,
    { sourceImportId, options = {} }: CreateImportDto,
  ): Promise<Source> {
    checkOptionsSuit(scope, options);
    if (file && sourceImportId) throw invalid('sourceImportId', 'takes the place of file, so send only one of them');
    if (file) {
      const fileName = shorten(file.name, NAME_MAX);
      return { fileName, options, uploadBytes: file.content.length, keptUntil: fromNow(DAY) };
    }
    if (!sourceImportId)
      throw invalid('file', 'is required, as a file in a multipart form, unless there is a sourceImportId');

    await this.uploads.hold(scope.organisationId);
    const earlier = await this.withFields(scope, sourceImportId, ['options']);
    if (earlier.logframeId !== (scope.logframeId ?? null)) throw notFound('import');
    refuseIfExpired(earlier);
    const { fileName, keptUntil } = earlier;
    return { fileName, options: optionsOver(earlier.options, options), uploadId: uploadIdOf(earlier), keptUntil };
  }
}
