import { Module } from '@nestjs/common';
import { AuthModule } from '../../identity/auth/auth.module.js';
import { DimensionsController } from './dimensions/dimensions.controller.js';
import { DimensionsService } from './dimensions/dimensions.service.js';
import { InvitationPageController } from './invitations/invitation-page.controller.js';
import { InvitationsController } from './invitations/invitations.controller.js';
import { InvitationsService } from './invitations/invitations.service.js';
import { MemberPresenter } from './members/member.presenter.js';
import { MembersController } from './members/members.controller.js';
import { MembersService } from './members/members.service.js';
import { OrganisationsController } from './organisations.controller.js';
import { OrganisationsService } from './organisations.service.js';

@Module({
  imports: [AuthModule],
  controllers: [
    OrganisationsController,
    MembersController,
    InvitationsController,
    InvitationPageController,
    DimensionsController,
  ],
  providers: [OrganisationsService, MembersService, MemberPresenter, InvitationsService, DimensionsService],
  exports: [MembersService, DimensionsService, MemberPresenter],
})
export class OrganisationsModule {}
