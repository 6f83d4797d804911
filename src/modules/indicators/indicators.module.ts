import { Module } from '@nestjs/common';
import { IndicatorsController } from './indicators.controller.js';
import { IndicatorsService } from './indicators.service.js';
import { PeriodsController } from './periods/periods.controller.js';
import { PeriodsService } from './periods/periods.service.js';

@Module({ controllers: [IndicatorsController, PeriodsController], providers: [IndicatorsService, PeriodsService] })
export class IndicatorsModule {}
