import { Module } from '@nestjs/common';
import { DimensionsController } from './dimensions/dimensions.controller.js';
import { DimensionsService } from './dimensions/dimensions.service.js';
import { MembersController } from './members/members.controller.js';
import { MembersService } from './members/members.service.js';
import { People } from './members/people.js';
import { OrganisationsController } from './organisations.controller.js';
import { OrganisationsService } from './organisations.service.js';

@Module({
  controllers: [OrganisationsController, MembersController, DimensionsController],
  providers: [OrganisationsService, MembersService, People, DimensionsService],
  exports: [OrganisationsService, DimensionsService, People],
})
export class OrganisationsModule {}
