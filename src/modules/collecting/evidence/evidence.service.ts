import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { NAME_MAX } from '../../../domain/limits.js';
import { shorten } from '../../../domain/text.js';
import { omitUndefined } from '../../../platform/database/conditions.js';
import { FilePieces } from '../../../platform/database/file-pieces.js';
import { Rows } from '../../../platform/database/rows.js';
import { asDownload } from '../../../platform/http/download.js';
import type { Page } from '../../../platform/http/paging.js';
import { invalid, Problem } from '../../../platform/http/problem.js';
import type { Upload } from '../../../platform/http/request-body.js';
import type { LogframeScope } from '../../identity/access/scope.js';
import { Expense } from '../../planning/budgets/expenses/expense.entity.js';
import { refuseIfAnyLocked } from '../../planning/logframes/lockable.js';
import { Logframe } from '../../planning/logframes/logframe.entity.js';
import { checkMayChange } from '../../planning/logframes/review/review-rules.js';
import type { ReviewedRow } from '../../planning/logframes/review/reviewed.entity.js';
import { Entry } from '../entries/entry.entity.js';
import type { CreateEvidenceDto, EvidenceQuery, UpdateEvidenceDto, UploadEvidenceDto } from './evidence.dto.js';
import { Evidence, EvidenceFile } from './evidence.entity.js';
import { typeOf } from './file-types.js';

type Subject = Partial<Pick<Evidence, 'entryId' | 'expenseId'>>;

@Injectable()
export class EvidenceService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly files: FilePieces,
  ) {}

  async list({ logframeId }: LogframeScope, query: EvidenceQuery): Promise<Page<Evidence>> {
    const { entryId, expenseId } = query;
    await this.checkSubjectsExist(logframeId, query);
    return this.rows.page(Evidence, { logframeId, ...omitUndefined({ entryId, expenseId }) }, query, ['name']);
  }

  get({ logframeId }: LogframeScope, id: string): Promise<Evidence> {
    return this.rows.get(Evidence, { logframeId, id });
  }

  async create(scope: LogframeScope, body: CreateEvidenceDto): Promise<Evidence> {
    await this.subjectToChange(scope, body);
    return this.add(scope, { name: shorten(body.url, NAME_MAX), ...body });
  }

  async upload(scope: LogframeScope, file: Upload, body: UploadEvidenceDto): Promise<Evidence> {
    await this.subjectToChange(scope, body);
    const evidence = await this.add(scope, {
      name: shorten(file.name, NAME_MAX),
      ...body,
      ...(await typeOf(file)),
      size: file.content.length,
    });
    await this.files.store(EvidenceFile, { logframeId: scope.logframeId, ownerId: evidence.id }, file.content);
    return evidence;
  }

  async download(scope: LogframeScope, id: string, reply: FastifyReply): Promise<void> {
    const { name, extension, mediaType, logframeId } = await this.get(scope, id);
    if (!extension || !mediaType) throw new Problem('not_found', 'This evidence is a link, and has no file.');
    const content = await this.files.load(EvidenceFile, { logframeId, ownerId: id });
    void asDownload(reply, name, extension, mediaType).send(content);
  }

  async update(scope: LogframeScope, id: string, body: UpdateEvidenceDto): Promise<Evidence> {
    return this.rows.save(await this.getForChange(scope, id), body);
  }

  async remove(scope: LogframeScope, id: string): Promise<void> {
    await this.em.remove(await this.getForChange(scope, id)).flush();
  }

  private add({ logframeId, caller }: LogframeScope, fields: Partial<Evidence> & { name: string }): Promise<Evidence> {
    return this.rows.save(this.em.create(Evidence, { ...fields, logframeId, createdBy: caller.id }));
  }

  /** A closed figure may still gain evidence, as an auditor asks for it, but never lose any. */
  private async getForChange(scope: LogframeScope, id: string): Promise<Evidence> {
    const evidence = await this.rows.getForChange(Evidence, { logframeId: scope.logframeId, id });
    const { date, status } = await this.subjectToChange(scope, evidence);
    checkMayChange(scope, { createdBy: evidence.createdBy, status });
    refuseIfAnyLocked(await this.rows.get(Logframe, { id: scope.logframeId }), [date]);
    return evidence;
  }

  /** Whoever may change the entry or the expense may change its evidence. */
  private async subjectToChange(scope: LogframeScope, { entryId, expenseId }: Subject): Promise<ReviewedRow> {
    const { logframeId } = scope;
    const entry = entryId ? await this.rows.get(Entry, { logframeId, id: entryId }) : null;
    const expense = expenseId ? await this.rows.get(Expense, { logframeId, id: expenseId }) : null;
    const subject = entry ?? expense;
    if (!subject || (entry && expense)) throw invalid('entryId', 'or expenseId is required, and only one of them');
    checkMayChange(scope, subject);
    return subject;
  }

  private async checkSubjectsExist(logframeId: string, { entryId, expenseId }: Subject): Promise<void> {
    await this.rows.checkExists(Entry, { logframeId }, entryId);
    await this.rows.checkExists(Expense, { logframeId }, expenseId);
  }
}
