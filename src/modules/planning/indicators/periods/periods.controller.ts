import { Body, Controller, Delete, Get, Param, Patch, Post, Put, Query } from '@nestjs/common';
import { ApiBody } from '@nestjs/swagger';
import { type Page, PageOf } from '../../../../platform/http/paging.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../../identity/access/allow.decorator.js';
import { type LogframeScope, Scope } from '../../../identity/access/scope.js';
import { TargetChangeDto, TargetChangesQuery } from './history/target-change.dto.js';
import { TargetHistory } from './history/target-history.js';
import { CreatePeriodDto, PeriodDto, PeriodsDto, PeriodsQuery, SetPeriodsDto, UpdatePeriodDto } from './period.dto.js';
import { PERIODS_DOCS } from './periods.docs.js';
import { PeriodsService } from './periods.service.js';

@ApiTag('Periods', 'The ranges of days for which an indicator is planned and reported, each with its target.')
@Explained(PERIODS_DOCS)
@Controller('api/v1/logframes/:logframeId/indicators/:indicatorId/periods')
export class PeriodsController {
  constructor(
    private readonly periods: PeriodsService,
    private readonly targetHistory: TargetHistory,
  ) {}

  @Get()
  @Allow('read')
  @Responds(200, 'List the periods of an indicator', PageOf(PeriodDto))
  list(
    @Scope() scope: LogframeScope,
    @Param('indicatorId') indicatorId: string,
    @Query() query: PeriodsQuery,
  ): Promise<Page<PeriodDto>> {
    return this.periods.list(scope, indicatorId, query);
  }

  @Put()
  @Allow('design')
  @Responds(200, 'Set all the periods of an indicator', PeriodsDto)
  @ApiBody({
    type: SetPeriodsDto,
    examples: {
      typed: {
        summary: 'List the periods',
        value: {
          periods: [
            { label: 'Q1 2026', start: '2026-01-01', end: '2026-03-31', target: 250 },
            { label: 'Q2 2026', start: '2026-04-01', end: '2026-06-30', target: 250 },
          ],
        },
      },
      generated: {
        summary: 'Generate the periods',
        value: { frequency: 'quarterly', start: '2026-04-01', end: '2028-03-31', target: 250 },
      },
      extended: {
        summary: 'Add years beside the quarters',
        value: { mode: 'extend', frequency: 'yearly', start: '2026-04-01', end: '2028-03-31', target: 1000 },
      },
    },
  })
  set(
    @Scope() scope: LogframeScope,
    @Param('indicatorId') indicatorId: string,
    @Body() body: SetPeriodsDto,
  ): Promise<PeriodsDto> {
    return this.periods.set(scope, indicatorId, body);
  }

  @Post()
  @Allow('design')
  @Responds(201, 'Add a period', PeriodDto)
  create(
    @Scope() scope: LogframeScope,
    @Param('indicatorId') indicatorId: string,
    @Body() body: CreatePeriodDto,
  ): Promise<PeriodDto> {
    return this.periods.create(scope, indicatorId, body);
  }

  @Get(':id')
  @Allow('read')
  @Responds(200, 'Read a period', PeriodDto)
  get(
    @Scope() scope: LogframeScope,
    @Param('indicatorId') indicatorId: string,
    @Param('id') id: string,
  ): Promise<PeriodDto> {
    return this.periods.get(scope, indicatorId, id);
  }

  @Get(':id/history')
  @Allow('read')
  @Responds(200, 'List the changes of the target of a period', PageOf(TargetChangeDto))
  history(
    @Scope() scope: LogframeScope,
    @Param('indicatorId') indicatorId: string,
    @Param('id') id: string,
    @Query() query: TargetChangesQuery,
  ): Promise<Page<TargetChangeDto>> {
    return this.targetHistory.list(scope, indicatorId, id, query);
  }

  @Patch(':id')
  @Allow('design')
  @Responds(200, 'Change a period', PeriodDto)
  update(
    @Scope() scope: LogframeScope,
    @Param('indicatorId') indicatorId: string,
    @Param('id') id: string,
    @Body() body: UpdatePeriodDto,
  ): Promise<PeriodDto> {
    return this.periods.update(scope, indicatorId, id, body);
  }

  @Delete(':id')
  @Allow('design')
  @Responds(204, 'Delete a period; its entries stay')
  remove(
    @Scope() scope: LogframeScope,
    @Param('indicatorId') indicatorId: string,
    @Param('id') id: string,
  ): Promise<void> {
    return this.periods.remove(scope, indicatorId, id);
  }
}
