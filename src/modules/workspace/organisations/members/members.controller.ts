import { Body, Controller, Delete, Get, Param, Patch, Query } from '@nestjs/common';
import { type Page, PageOf } from '../../../../platform/http/paging.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../../identity/access/allow.decorator.js';
import { type OrganisationScope, Scope } from '../../../identity/access/scope.js';
import { MemberDto, MembersQuery, UpdateMemberDto } from './member.dto.js';
import { MEMBERS_DOCS } from './members.docs.js';
import { MembersService } from './members.service.js';

@ApiTag(
  'Organisation members',
  'The people in an organisation. Each is a `member` or an `admin`, and joins by invitation.',
)
@Explained(MEMBERS_DOCS)
@Controller('api/v1/organisations/:organisationId/members')
export class MembersController {
  constructor(private readonly members: MembersService) {}

  @Get()
  @Allow('read', { peopleOnly: true })
  @Responds(200, 'List the members of an organisation', PageOf(MemberDto))
  list(@Scope() scope: OrganisationScope, @Query() query: MembersQuery): Promise<Page<MemberDto>> {
    return this.members.list(scope, query);
  }

  @Get(':id')
  @Allow('read', { peopleOnly: true })
  @Responds(200, 'Read a member', MemberDto)
  get(@Scope() scope: OrganisationScope, @Param('id') id: string): Promise<MemberDto> {
    return this.members.get(scope, id);
  }

  @Patch(':id')
  @Allow('administer', { peopleOnly: true })
  @Responds(200, 'Change the role of a member', MemberDto)
  update(
    @Scope() scope: OrganisationScope,
    @Param('id') id: string,
    @Body() body: UpdateMemberDto,
  ): Promise<MemberDto> {
    return this.members.update(scope, id, body);
  }

  @Delete(':id')
  @Allow('administer', { peopleOnly: true })
  @Responds(204, 'Remove a member, with their project roles')
  remove(@Scope() scope: OrganisationScope, @Param('id') id: string): Promise<void> {
    return this.members.remove(scope, id);
  }
}
