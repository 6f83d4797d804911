import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ConfirmQuery } from '../../../platform/http/dto.js';
import { type Page, PageOf } from '../../../platform/http/paging.js';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../identity/access/allow.decorator.js';
import { type LogframeScope, Scope } from '../../identity/access/scope.js';
import { CreateIndicatorDto, IndicatorDto, IndicatorsQuery, UpdateIndicatorDto } from './indicator.dto.js';
import { INDICATORS_DOCS } from './indicators.docs.js';
import { IndicatorsService } from './indicators.service.js';

@ApiTag('Indicators', 'How each result is measured: by a number, a percentage or an average, or in words.')
@Explained(INDICATORS_DOCS)
@Controller('api/v1/logframes/:logframeId/indicators')
export class IndicatorsController {
  constructor(private readonly indicators: IndicatorsService) {}

  @Get()
  @Allow('read')
  @Responds(200, 'List the indicators of a logframe', PageOf(IndicatorDto))
  list(@Scope() scope: LogframeScope, @Query() query: IndicatorsQuery): Promise<Page<IndicatorDto>> {
    return this.indicators.list(scope, query);
  }

  @Post()
  @Allow('design')
  @Responds(201, 'Create an indicator', IndicatorDto)
  create(@Scope() scope: LogframeScope, @Body() body: CreateIndicatorDto): Promise<IndicatorDto> {
    return this.indicators.create(scope, body);
  }

  @Get(':id')
  @Allow('read')
  @Responds(200, 'Read an indicator', IndicatorDto)
  get(@Scope() scope: LogframeScope, @Param('id') id: string): Promise<IndicatorDto> {
    return this.indicators.get(scope, id);
  }

  @Patch(':id')
  @Allow('design')
  @Responds(200, 'Change an indicator', IndicatorDto)
  update(
    @Scope() scope: LogframeScope,
    @Param('id') id: string,
    @Body() body: UpdateIndicatorDto,
    @Query() { confirm }: ConfirmQuery,
  ): Promise<IndicatorDto> {
    return this.indicators.update(scope, id, body, confirm);
  }

  @Delete(':id')
  @Allow('design')
  @Responds(204, 'Delete an indicator with its periods and entries')
  remove(@Scope() scope: LogframeScope, @Param('id') id: string, @Query() { confirm }: ConfirmQuery): Promise<void> {
    return this.indicators.remove(scope, id, confirm);
  }
}
