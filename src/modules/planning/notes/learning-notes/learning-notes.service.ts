import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { today } from '../../../../domain/days.js';
import { omitUndefined } from '../../../../platform/database/conditions.js';
import { Rows } from '../../../../platform/database/rows.js';
import type { Page } from '../../../../platform/http/paging.js';
import type { LogframeScope } from '../../../identity/access/scope.js';
import { Result } from '../../results/result.entity.js';
import type { CreateLearningNoteDto, LearningNotesQuery, UpdateLearningNoteDto } from './learning-note.dto.js';
import { LearningNote } from './learning-note.entity.js';

@Injectable()
export class LearningNotesService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
  ) {}

  async list({ logframeId }: LogframeScope, query: LearningNotesQuery): Promise<Page<LearningNote>> {
    const { resultId } = query;
    await this.rows.checkExists(Result, { logframeId }, resultId);
    return this.rows.page(LearningNote, { logframeId, ...omitUndefined({ resultId }) }, query, ['finding', 'decision']);
  }

  get({ logframeId }: LogframeScope, id: string): Promise<LearningNote> {
    return this.rows.get(LearningNote, { logframeId, id });
  }

  async create({ logframeId, caller }: LogframeScope, body: CreateLearningNoteDto): Promise<LearningNote> {
    await this.rows.checkExists(Result, { logframeId }, body.resultId);
    return this.rows.save(this.em.create(LearningNote, { date: today(), ...body, logframeId, createdBy: caller.id }));
  }

  async update({ logframeId }: LogframeScope, id: string, body: UpdateLearningNoteDto): Promise<LearningNote> {
    await this.rows.checkExists(Result, { logframeId }, body.resultId);
    return this.rows.save(await this.rows.getForChange(LearningNote, { logframeId, id }), body);
  }

  async remove({ logframeId }: LogframeScope, id: string): Promise<void> {
    await this.em.remove(await this.rows.getForChange(LearningNote, { logframeId, id })).flush();
  }
}
