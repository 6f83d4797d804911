import { Module } from '@nestjs/common';
import { OrganisationsModule } from '../../workspace/organisations/organisations.module.js';
import { ClosedBases } from './closed-bases.js';
import { Formulas } from './formulas/formulas.js';
import { IndicatorOrder } from './indicator-order.js';
import { IndicatorsController } from './indicators.controller.js';
import { IndicatorsService } from './indicators.service.js';
import { TargetHistory } from './periods/history/target-history.js';
import { NamedPeriods } from './periods/named-periods.js';
import { PeriodSetter } from './periods/period-setter.js';
import { PeriodsController } from './periods/periods.controller.js';
import { PeriodsService } from './periods/periods.service.js';

@Module({
  imports: [OrganisationsModule],
  controllers: [IndicatorsController, PeriodsController],
  providers: [
    IndicatorsService,
    IndicatorOrder,
    Formulas,
    ClosedBases,
    PeriodsService,
    PeriodSetter,
    NamedPeriods,
    TargetHistory,
  ],
})
export class IndicatorsModule {}
