import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { inTreeOrder } from '../../../domain/result-tree.js';
import { omitUndefined } from '../../../platform/database/conditions.js';
import { Dependents, requireConfirmation } from '../../../platform/database/dependents.js';
import { Rows } from '../../../platform/database/rows.js';
import { On } from '../../../platform/events/events.js';
import type { Page } from '../../../platform/http/paging.js';
import { invalid, Problem } from '../../../platform/http/problem.js';
import type { LogframeScope } from '../../identity/access/scope.js';
import { Logframe } from '../logframes/logframe.entity.js';
import { LogframeChanging } from '../logframes/logframe.events.js';
import { levelAfterChange, levelNamed, rankOf } from './levels.js';
import type { CreateResultDto, ResultsQuery, UpdateResultDto } from './result.dto.js';
import { Result } from './result.entity.js';

/** Numbers the siblings from 0, with `placed` put in at `position`. */
function arrange(siblings: Result[], placed?: Result, position = siblings.length): void {
  const ordered = placed ? siblings.toSpliced(position, 0, placed) : siblings;
  ordered.forEach((result, index) => (result.position = index));
}

@Injectable()
export class ResultsService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly dependents: Dependents,
  ) {}

  async list({ logframeId }: LogframeScope, query: ResultsQuery): Promise<Page<Result>> {
    const { parentId } = query;
    await this.rows.checkExists(Result, { logframeId }, parentId);
    const level = query.level && levelNamed(await this.levelsOf(logframeId), query.level);
    return this.rows.page(Result, { logframeId, ...omitUndefined({ parentId, level }) }, query, ['name', 'code']);
  }

  get({ logframeId }: LogframeScope, id: string): Promise<Result> {
    return this.rows.get(Result, { logframeId, id });
  }

  async create({ logframeId }: LogframeScope, body: CreateResultDto): Promise<Result> {
    const { parentId = null } = body;
    const level = await this.levelUnder(logframeId, parentId, body.level);
    const siblings = await this.childrenOf(logframeId, parentId);
    const result = this.em.create(Result, { ...body, logframeId, level });
    arrange(siblings, result, body.position);
    return this.rows.save(result);
  }

  async update({ logframeId }: LogframeScope, id: string, { position, ...changes }: UpdateResultDto): Promise<Result> {
    const result = await this.rows.getForChange(Result, { logframeId, id });
    const { parentId = result.parentId } = changes;
    if (parentId === id) throw invalid('parentId', 'cannot be the result itself');
    const level = await this.levelUnder(logframeId, parentId, changes.level ?? result.level);
    await this.checkAboveChildren(result, level);

    if (parentId !== result.parentId || position !== undefined) {
      const left = await this.childrenOf(logframeId, result.parentId, id);
      const joined = await this.childrenOf(logframeId, parentId, id);
      if (parentId !== result.parentId) arrange(left);
      arrange(joined, result, position);
    }
    return this.rows.save(result, { ...changes, level });
  }

  async remove({ logframeId }: LogframeScope, id: string, confirm: boolean): Promise<void> {
    const result = await this.rows.getForChange(Result, { logframeId, id });
    const below = inTreeOrder(await this.em.find(Result, { logframeId }, { disableIdentityMap: true }), id).map(
      (descendant) => descendant.id,
    );
    requireConfirmation(confirm, { results: below.length, ...(await this.dependents.count(Result, [id, ...below])) });
    arrange(await this.childrenOf(logframeId, result.parentId, id));
    await this.em.remove(result).flush();
  }

  @On(LogframeChanging)
  async followLevels({ logframe, changes: { levels } }: LogframeChanging): Promise<void> {
    if (!levels) return;
    const results = await this.em.find(Result, { logframeId: logframe.id });
    for (const result of results) {
      const level = levelAfterChange(result.level, logframe.levels, levels);
      if (level === undefined)
        throw new Problem('conflict', `The level "${result.level}" is in use, by "${result.name}".`);
      result.level = level;
    }
    const ranks = new Map(results.map(({ id, level }) => [id, rankOf(levels, level)]));
    const misplaced = results.find(({ parentId, level }) => (ranks.get(parentId ?? '') ?? -1) >= rankOf(levels, level));
    if (misplaced) throw new Problem('conflict', `In that order "${misplaced.name}" would rank above its parent.`);
  }

  private async levelsOf(logframeId: string): Promise<string[]> {
    return (await this.rows.get(Logframe, { id: logframeId })).levels;
  }

  /** Levels fall strictly from parent to child, which also rules out cycles. */
  private async levelUnder(logframeId: string, parentId: string | null, wanted: string): Promise<string> {
    const parent = parentId === null ? null : await this.rows.get(Result, { logframeId, id: parentId });
    const levels = await this.levelsOf(logframeId);
    const level = levelNamed(levels, wanted);
    if (parent && rankOf(levels, parent.level) >= rankOf(levels, level)) {
      throw invalid('parentId', `must be of a higher level than "${level}", but is of the level "${parent.level}"`);
    }
    return level;
  }

  private async checkAboveChildren(result: Result, level: string): Promise<void> {
    if (level === result.level) return;
    const levels = await this.levelsOf(result.logframeId);
    const children = await this.childrenOf(result.logframeId, result.id);
    const child = children.find((candidate) => rankOf(levels, candidate.level) <= rankOf(levels, level));
    if (child)
      throw invalid('level', `must be higher than that of its child "${child.name}", which is "${child.level}"`);
  }

  private async childrenOf(logframeId: string, parentId: string | null, exceptId?: string): Promise<Result[]> {
    const children = await this.em.find(Result, { logframeId, parentId }, { orderBy: { position: 'asc', id: 'asc' } });
    return children.filter(({ id }) => id !== exceptId);
  }
}
