import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ConfirmQuery } from '../../../platform/http/dto.js';
import { type Page, PageOf } from '../../../platform/http/paging.js';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { Allow, SignedIn } from '../../identity/access/allow.decorator.js';
import { type Caller, CurrentCaller, type OrganisationScope, type Person, Scope } from '../../identity/access/scope.js';
import { MembersService } from './members/members.service.js';
import {
  CreateOrganisationDto,
  OrganisationDto,
  OrganisationsQuery,
  UpdateOrganisationDto,
} from './organisation.dto.js';
import { ORGANISATIONS_DOCS } from './organisations.docs.js';
import { OrganisationsService } from './organisations.service.js';

@ApiTag('Organisations', 'An organisation has its own members and projects, and sees nothing of any other.')
@Explained(ORGANISATIONS_DOCS)
@Controller('api/v1/organisations')
export class OrganisationsController {
  constructor(
    private readonly organisations: OrganisationsService,
    private readonly members: MembersService,
  ) {}

  @Get()
  @SignedIn()
  @Responds(200, 'List your organisations', PageOf(OrganisationDto))
  list(@CurrentCaller() caller: Caller, @Query() query: OrganisationsQuery): Promise<Page<OrganisationDto>> {
    return this.organisations.list(caller, query);
  }

  @Post()
  @SignedIn({ peopleOnly: true })
  @Responds(201, 'Create an organisation, with you as its admin', OrganisationDto)
  create(@CurrentCaller() caller: Person, @Body() body: CreateOrganisationDto): Promise<OrganisationDto> {
    return this.organisations.create(caller.id, body);
  }

  @Get(':organisationId')
  @Allow('read')
  @Responds(200, 'Read an organisation', OrganisationDto)
  get(@Scope() scope: OrganisationScope): Promise<OrganisationDto> {
    return this.organisations.get(scope);
  }

  @Patch(':organisationId')
  @Allow('administer')
  @Responds(200, 'Change an organisation', OrganisationDto)
  update(@Scope() scope: OrganisationScope, @Body() body: UpdateOrganisationDto): Promise<OrganisationDto> {
    return this.organisations.update(scope, body);
  }

  @Delete(':organisationId')
  @Allow('administer', { peopleOnly: true })
  @Responds(204, 'Delete an organisation and all its data, for good')
  remove(@Scope() scope: OrganisationScope, @Query() { confirm }: ConfirmQuery): Promise<void> {
    return this.organisations.remove(scope, confirm);
  }

  @Post(':organisationId/leave')
  @Allow('read', { peopleOnly: true })
  @Responds(204, 'Leave an organisation')
  leave(@Scope() { organisationId, caller }: OrganisationScope): Promise<void> {
    return this.members.leave(organisationId, caller.id);
  }
}
