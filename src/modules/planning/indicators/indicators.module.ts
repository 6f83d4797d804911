import { Module } from '@nestjs/common';
import { OrganisationsModule } from '../../workspace/organisations/organisations.module.js';
import { Formulas } from './formulas/formulas.js';
import { IndicatorsController } from './indicators.controller.js';
import { IndicatorsService } from './indicators.service.js';
import { PeriodsController } from './periods/periods.controller.js';
import { PeriodsService } from './periods/periods.service.js';

@Module({
  imports: [OrganisationsModule],
  controllers: [IndicatorsController, PeriodsController],
  providers: [IndicatorsService, Formulas, PeriodsService],
})
export class IndicatorsModule {}
