import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { type Page, PageOf } from '../../../platform/http/paging.js';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../identity/access/allow.decorator.js';
import { type LogframeScope, Scope } from '../../identity/access/scope.js';
import {
  CreateShareLinkDto,
  NewShareLinkDto,
  ShareLinkDto,
  ShareLinksQuery,
  UpdateShareLinkDto,
} from './share-link.dto.js';
import { SHARE_LINKS_DOCS } from './share-links.docs.js';
import { ShareLinksService } from './share-links.service.js';

@ApiTag('Share links', "Links that open a logframe's report page without an account, such as for a donor.")
@Explained(SHARE_LINKS_DOCS)
@Controller('api/v1/logframes/:logframeId/share-links')
export class ShareLinksController {
  constructor(private readonly shareLinks: ShareLinksService) {}

  @Get()
  @Allow('share')
  @Responds(200, 'List the links to the report page', PageOf(ShareLinkDto))
  list(@Scope() scope: LogframeScope, @Query() query: ShareLinksQuery): Promise<Page<ShareLinkDto>> {
    return this.shareLinks.list(scope, query);
  }

  @Post()
  @Allow('share')
  @Responds(201, 'Make a link to the report page', NewShareLinkDto)
  create(@Scope() scope: LogframeScope, @Body() body: CreateShareLinkDto): Promise<NewShareLinkDto> {
    return this.shareLinks.create(scope, body);
  }

  @Get(':id')
  @Allow('share')
  @Responds(200, 'Read a share link', ShareLinkDto)
  get(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<ShareLinkDto> {
    return this.shareLinks.get(scope, id);
  }

  @Patch(':id')
  @Allow('share')
  @Responds(200, 'Change a share link', ShareLinkDto)
  update(
    @Scope() scope: LogframeScope,
    @Param('id') id: string,
    @Body() body: UpdateShareLinkDto,
  ): Promise<ShareLinkDto> {
    return this.shareLinks.update(scope, id, body);
  }

  @Delete(':id')
  @Allow('share')
  @Responds(204, 'Revoke a share link')
  remove(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<void> {
    return this.shareLinks.remove(scope, id);
  }
}
