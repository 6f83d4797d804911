import { Controller, Get, Param, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { today } from '../../../domain/days.js';
import { Public } from '../../../platform/http/public.js';
import { sendPage } from '../../../platform/pages/page.js';
import { SnapshotReader } from '../exports/snapshot-reader.js';
import { reportPage } from './page/report-page.js';
import { ShareLinksService } from './share-links.service.js';

@ApiExcludeController()
@Controller('reports')
export class ReportPageController {
  constructor(
    private readonly links: ShareLinksService,
    private readonly snapshots: SnapshotReader,
  ) {}

  @Get(':token')
  @Public()
  async show(@Param('token') token: string, @Res() reply: FastifyReply): Promise<void> {
    const { logframeId, asOf, includeBudget } = await this.links.open(token);
    sendPage(reply, reportPage(await this.snapshots.read(logframeId, asOf ?? today()), includeBudget));
  }
}
