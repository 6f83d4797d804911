import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { Config } from '../../../platform/config/config.js';
import { Rows } from '../../../platform/database/rows.js';
import type { Page } from '../../../platform/http/paging.js';
import { Problem } from '../../../platform/http/problem.js';
import { checkExpiry } from '../../../platform/http/ranges.js';
import { hashToken, newToken } from '../../../platform/secrets/tokens.js';
import type { LogframeScope } from '../../identity/access/scope.js';
import { Logframe } from '../../planning/logframes/logframe.entity.js';
import { Project } from '../../workspace/projects/project.entity.js';
import { OrphanedLinks } from './orphaned-links.js';
import type { CreateShareLinkDto, NewShareLinkDto, ShareLinksQuery, UpdateShareLinkDto } from './share-link.dto.js';
import { ShareLink } from './share-link.entity.js';

@Injectable()
export class ShareLinksService {
  constructor(
    private readonly em: EntityManager,
    private readonly config: Config,
    private readonly rows: Rows,
    private readonly orphans: OrphanedLinks,
  ) {}

  async list({ logframeId }: LogframeScope, query: ShareLinksQuery): Promise<Page<ShareLink>> {
    await this.orphans.endAll({ logframeId });
    return this.rows.page(ShareLink, { logframeId }, query, ['name']);
  }

  async get({ logframeId }: LogframeScope, id: string): Promise<ShareLink> {
    await this.orphans.endAll({ logframeId });
    return this.rows.get(ShareLink, { logframeId, id });
  }

  async create({ logframeId, caller }: LogframeScope, body: CreateShareLinkDto): Promise<NewShareLinkDto> {
    checkExpiry(body);
    const { token, tokenHash } = newToken();
    const link = await this.rows.save(
      this.em.create(ShareLink, { ...body, logframeId, tokenHash, createdBy: caller.id }),
    );
    return { ...link, url: `${this.config.publicUrl}/reports/${token}` };
  }

  async update({ logframeId }: LogframeScope, id: string, body: UpdateShareLinkDto): Promise<ShareLink> {
    checkExpiry(body);
    await this.orphans.endAll({ logframeId });
    const link = await this.rows.getForChange(ShareLink, { logframeId, id });
    if (link.endedAt)
      throw new Problem('conflict', 'This link has ended, since its maker lost access. Make a new one.');
    return this.rows.save(link, body);
  }

  async remove({ logframeId }: LogframeScope, id: string): Promise<void> {
    await this.em.remove(await this.rows.getForChange(ShareLink, { logframeId, id })).flush();
  }

  /** The link with this token, if it still opens anything. */
  async open(token: string): Promise<ShareLink> {
    const link = await this.em.findOne(ShareLink, { tokenHash: hashToken(token) });
    const logframe = link && (await this.em.findOne(Logframe, { id: link.logframeId, trashedAt: null }));
    if (!logframe || !(await this.em.count(Project, { id: logframe.projectId, trashedAt: null }))) {
      throw new Problem(
        'not_found',
        'This link has been revoked, or is incomplete. Ask whoever sent it for a new one.',
      );
    }
    await this.orphans.endAll({ logframeId: link.logframeId });
    const hasEnded = (await this.em.count(ShareLink, { id: link.id, endedAt: null })) === 0;
    if (hasEnded || (link.expiresAt && link.expiresAt <= new Date()))
      throw new Problem('link_expired', 'It no longer opens the report. Ask whoever sent it for a new one.');
    return link;
  }
}
