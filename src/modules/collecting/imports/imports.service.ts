import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { NAME_MAX } from '../../../domain/limits.js';
import { shorten } from '../../../domain/text.js';
import { omitUndefined } from '../../../platform/database/conditions.js';
import { FilePieces } from '../../../platform/database/file-pieces.js';
import { Rows } from '../../../platform/database/rows.js';
import type { Page } from '../../../platform/http/paging.js';
import { invalid } from '../../../platform/http/problem.js';
import type { Upload } from '../../../platform/http/request-body.js';
import { Jobs } from '../../../platform/jobs/jobs.js';
import type { AnyScope } from '../../identity/access/scope.js';
import { IMPORT_QUEUE } from './import-runner.js';
import type { CreateImportDto, ImportsQuery } from './import.dto.js';
import { Import, ImportFile } from './import.entity.js';

@Injectable()
export class ImportsService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly files: FilePieces,
    private readonly jobs: Jobs,
  ) {}

  list({ organisationId, logframeId }: AnyScope, query: ImportsQuery): Promise<Page<Import>> {
    return this.rows.page(Import, { organisationId, ...omitUndefined({ logframeId, status: query.status }) }, query, [
      'fileName',
    ]);
  }

  get({ organisationId, logframeId }: AnyScope, id: string): Promise<Import> {
    return this.rows.get(Import, { organisationId, id, ...omitUndefined({ logframeId }) });
  }

  async create(
    { organisationId, logframeId, caller }: AnyScope,
    file: Upload,
    { dryRun, options }: CreateImportDto,
  ): Promise<Import> {
    if (options?.mode && !logframeId)
      throw invalid('options.mode', 'is only for a table that is imported into a logframe');
    const author = caller.kind === 'user' ? { userId: caller.id } : { apiKeyId: caller.id };
    const fields = {
      organisationId,
      logframeId,
      ...author,
      fileName: shorten(file.name, NAME_MAX),
      dryRun,
      options: { ...options },
    };
    const job = await this.rows.save(this.em.create(Import, fields));
    await this.files.store(ImportFile, { ownerId: job.id }, file.content);
    await this.jobs.enqueue(IMPORT_QUEUE, { importId: job.id });
    return job;
  }
}
