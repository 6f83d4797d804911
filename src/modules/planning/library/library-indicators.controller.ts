import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ConfirmQuery } from '../../../platform/http/dto.js';
import { type Page, PageOf } from '../../../platform/http/paging.js';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../identity/access/allow.decorator.js';
import { type OrganisationScope, Scope } from '../../identity/access/scope.js';
import {
  CreateLibraryIndicatorDto,
  LibraryIndicatorDto,
  LibraryIndicatorsQuery,
  UpdateLibraryIndicatorDto,
} from './library-indicator.dto.js';
import { LIBRARY_INDICATORS_DOCS } from './library-indicators.docs.js';
import { LibraryIndicatorsService } from './library-indicators.service.js';

@ApiTag(
  'Indicator library',
  'Standard indicators, defined once so that the portfolio can combine them across projects.',
)
@Explained(LIBRARY_INDICATORS_DOCS)
@Controller('api/v1/organisations/:organisationId/library-indicators')
export class LibraryIndicatorsController {
  constructor(private readonly libraryIndicators: LibraryIndicatorsService) {}

  @Get()
  @Allow('read')
  @Responds(200, 'List the standard indicators of an organisation', PageOf(LibraryIndicatorDto))
  list(@Scope() scope: OrganisationScope, @Query() query: LibraryIndicatorsQuery): Promise<Page<LibraryIndicatorDto>> {
    return this.libraryIndicators.list(scope, query);
  }

  @Post()
  @Allow('administer')
  @Responds(201, 'Create a library indicator', LibraryIndicatorDto)
  create(@Scope() scope: OrganisationScope, @Body() body: CreateLibraryIndicatorDto): Promise<LibraryIndicatorDto> {
    return this.libraryIndicators.create(scope, body);
  }

  @Get(':id')
  @Allow('read')
  @Responds(200, 'Read a library indicator', LibraryIndicatorDto)
  get(@Scope() scope: OrganisationScope, @Param('id') id: string): Promise<LibraryIndicatorDto> {
    return this.libraryIndicators.get(scope, id);
  }

  @Patch(':id')
  @Allow('administer')
  @Responds(200, 'Change a library indicator', LibraryIndicatorDto)
  update(
    @Scope() scope: OrganisationScope,
    @Param('id') id: string,
    @Body() body: UpdateLibraryIndicatorDto,
  ): Promise<LibraryIndicatorDto> {
    return this.libraryIndicators.update(scope, id, body);
  }

  @Delete(':id')
  @Allow('administer')
  @Responds(204, 'Delete a library indicator; linked indicators stay')
  remove(
    @Scope() scope: OrganisationScope,
    @Param('id') id: string,
    @Query() { confirm }: ConfirmQuery,
  ): Promise<void> {
    return this.libraryIndicators.remove(scope, id, confirm);
  }
}
