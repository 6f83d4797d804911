import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { type Page, PageOf } from '../../../../platform/http/paging.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../../platform/openapi/explained.decorator.js';
import { StrictlyLimited } from '../../../../platform/rate-limits/strictly-limited.decorator.js';
import { SignedIn } from '../../access/allow.decorator.js';
import { CurrentCaller, type Person } from '../../access/scope.js';
import { IDENTITIES_DOCS } from './identities.docs.js';
import { IdentitiesService } from './identities.service.js';
import { IdentitiesQuery, IdentityDto, LinkIdentityDto } from './sso.dto.js';

@ApiTag('Single sign-on')
@Explained(IDENTITIES_DOCS)
@Controller('api/v1/me/identities')
export class IdentitiesController {
  constructor(private readonly identities: IdentitiesService) {}

  @Get()
  @SignedIn({ peopleOnly: true })
  @Responds(200, 'List the identities that may sign in as you', PageOf(IdentityDto))
  list(@CurrentCaller() caller: Person, @Query() query: IdentitiesQuery): Promise<Page<IdentityDto>> {
    return this.identities.list(caller, query);
  }

  @Post()
  @SignedIn({ peopleOnly: true })
  @StrictlyLimited('own-password')
  @Responds(201, 'Link an identity to your account', IdentityDto)
  link(@CurrentCaller() caller: Person, @Body() body: LinkIdentityDto): Promise<IdentityDto> {
    return this.identities.link(caller, body);
  }

  @Delete(':id')
  @SignedIn({ peopleOnly: true })
  @Responds(204, 'Unlink an identity')
  unlink(@CurrentCaller() caller: Person, @Param('id') id: string): Promise<void> {
    return this.identities.unlink(caller, id);
  }
}
