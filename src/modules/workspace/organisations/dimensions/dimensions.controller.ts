import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ConfirmQuery } from '../../../../platform/http/dto.js';
import { type Page, PageOf } from '../../../../platform/http/paging.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../../identity/access/allow.decorator.js';
import { type OrganisationScope, Scope } from '../../../identity/access/scope.js';
import { CreateDimensionDto, DimensionDto, DimensionsQuery, UpdateDimensionDto } from './dimension.dto.js';
import { DIMENSIONS_DOCS } from './dimensions.docs.js';
import { DimensionsService } from './dimensions.service.js';

@ApiTag('Dimensions', 'Ways to break a figure down, such as by Sex into Female and Male. All projects share them.')
@Explained(DIMENSIONS_DOCS)
@Controller('api/v1/organisations/:organisationId/dimensions')
export class DimensionsController {
  constructor(private readonly dimensions: DimensionsService) {}

  @Get()
  @Allow('read')
  @Responds(200, 'List the dimensions that figures can be broken down by', PageOf(DimensionDto))
  list(@Scope() scope: OrganisationScope, @Query() query: DimensionsQuery): Promise<Page<DimensionDto>> {
    return this.dimensions.list(scope, query);
  }

  @Post()
  @Allow('administer')
  @Responds(201, 'Create a dimension', DimensionDto)
  create(@Scope() scope: OrganisationScope, @Body() body: CreateDimensionDto): Promise<DimensionDto> {
    return this.dimensions.create(scope, body);
  }

  @Get(':id')
  @Allow('read')
  @Responds(200, 'Read a dimension', DimensionDto)
  get(@Scope() scope: OrganisationScope, @Param('id') id: string): Promise<DimensionDto> {
    return this.dimensions.get(scope, id);
  }

  @Patch(':id')
  @Allow('administer')
  @Responds(200, 'Change a dimension', DimensionDto)
  update(
    @Scope() scope: OrganisationScope,
    @Param('id') id: string,
    @Body() body: UpdateDimensionDto,
    @Query() { confirm }: ConfirmQuery,
  ): Promise<DimensionDto> {
    return this.dimensions.update(scope, id, body, confirm);
  }

  @Delete(':id')
  @Allow('administer')
  @Responds(204, 'Delete a dimension')
  remove(
    @Scope() scope: OrganisationScope,
    @Param('id') id: string,
    @Query() { confirm }: ConfirmQuery,
  ): Promise<void> {
    return this.dimensions.remove(scope, id, confirm);
  }
}
