import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { type Page, PageOf } from '../../../../platform/http/paging.js';
import { Public } from '../../../../platform/http/public.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../../platform/openapi/explained.decorator.js';
import { StrictlyLimited } from '../../../../platform/rate-limits/strictly-limited.decorator.js';
import { Allow, SignedIn } from '../../../identity/access/allow.decorator.js';
import { CurrentCaller, type OrganisationScope, type Person, Scope } from '../../../identity/access/scope.js';
import {
  AcceptedInvitationDto,
  AcceptInvitationDto,
  CreateInvitationDto,
  InvitationDto,
  InvitationPreviewDto,
  InvitationsQuery,
  NewInvitationDto,
  UpdateInvitationDto,
} from './invitation.dto.js';
import { INVITATIONS_DOCS } from './invitations.docs.js';
import { InvitationsService } from './invitations.service.js';

const COLLECTION = 'organisations/:organisationId/invitations';

@ApiTag('Invitations', 'How people join an organisation: an admin invites an email address, and its owner accepts.')
@Explained(INVITATIONS_DOCS)
@Controller('api/v1')
export class InvitationsController {
  constructor(private readonly invitations: InvitationsService) {}

  @Get(COLLECTION)
  @Allow('administer', { peopleOnly: true })
  @Responds(200, 'List the open invitations', PageOf(InvitationDto))
  list(@Scope() scope: OrganisationScope, @Query() query: InvitationsQuery): Promise<Page<InvitationDto>> {
    return this.invitations.list(scope, query);
  }

  @Post(COLLECTION)
  @Allow('administer', { peopleOnly: true })
  @StrictlyLimited('invite', 'email')
  @Responds(201, 'Invite someone, or send their invitation again', NewInvitationDto)
  create(@Scope() scope: OrganisationScope, @Body() body: CreateInvitationDto): Promise<NewInvitationDto> {
    return this.invitations.create(scope, body);
  }

  @Get(`${COLLECTION}/:id`)
  @Allow('administer', { peopleOnly: true })
  @Responds(200, 'Read an invitation', InvitationDto)
  get(@Scope() scope: OrganisationScope, @Param('id') id: string): Promise<InvitationDto> {
    return this.invitations.get(scope, id);
  }

  @Patch(`${COLLECTION}/:id`)
  @Allow('administer', { peopleOnly: true })
  @Responds(200, 'Change the role that an invitation gives', InvitationDto)
  update(
    @Scope() scope: OrganisationScope,
    @Param('id') id: string,
    @Body() body: UpdateInvitationDto,
  ): Promise<InvitationDto> {
    return this.invitations.update(scope, id, body);
  }

  @Delete(`${COLLECTION}/:id`)
  @Allow('administer', { peopleOnly: true })
  @Responds(204, 'Revoke an invitation')
  remove(@Scope() scope: OrganisationScope, @Param('id') id: string): Promise<void> {
    return this.invitations.remove(scope, id);
  }

  @Post('invitations/preview')
  @Public()
  @Responds(200, 'Read what an invitation is for, by its token, without using it up', InvitationPreviewDto)
  preview(@Body() { token }: AcceptInvitationDto): Promise<InvitationPreviewDto> {
    return this.invitations.preview(token);
  }

  @Post('invitations/accept')
  @SignedIn({ peopleOnly: true })
  @StrictlyLimited('accept-invitation')
  @Responds(200, 'Accept an invitation to your own email address', AcceptedInvitationDto)
  accept(@CurrentCaller() caller: Person, @Body() { token }: AcceptInvitationDto): Promise<AcceptedInvitationDto> {
    return this.invitations.acceptAs(caller, token);
  }
}
