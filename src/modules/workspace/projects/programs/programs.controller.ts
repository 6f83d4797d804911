import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ConfirmQuery } from '../../../../platform/http/dto.js';
import { type Page, PageOf } from '../../../../platform/http/paging.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../../identity/access/allow.decorator.js';
import { type OrganisationScope, Scope } from '../../../identity/access/scope.js';
import { CreateProgramDto, ProgramDto, ProgramsQuery, UpdateProgramDto } from './program.dto.js';
import { PROGRAMS_DOCS } from './programs.docs.js';
import { ProgramsService } from './programs.service.js';

@ApiTag('Programs', 'A programme is an optional group of projects, which can be reported on together.')
@Explained(PROGRAMS_DOCS)
@Controller('api/v1/organisations/:organisationId/programs')
export class ProgramsController {
  constructor(private readonly programs: ProgramsService) {}

  @Get()
  @Allow('read')
  @Responds(200, 'List the programmes, which group projects', PageOf(ProgramDto))
  list(@Scope() scope: OrganisationScope, @Query() query: ProgramsQuery): Promise<Page<ProgramDto>> {
    return this.programs.list(scope, query);
  }

  @Post()
  @Allow('administer')
  @Responds(201, 'Create a programme', ProgramDto)
  create(@Scope() scope: OrganisationScope, @Body() body: CreateProgramDto): Promise<ProgramDto> {
    return this.programs.create(scope, body);
  }

  @Get(':id')
  @Allow('read')
  @Responds(200, 'Read a programme', ProgramDto)
  get(@Scope() scope: OrganisationScope, @Param('id') id: string): Promise<ProgramDto> {
    return this.programs.get(scope, id);
  }

  @Patch(':id')
  @Allow('administer')
  @Responds(200, 'Change a programme', ProgramDto)
  update(
    @Scope() scope: OrganisationScope,
    @Param('id') id: string,
    @Body() body: UpdateProgramDto,
  ): Promise<ProgramDto> {
    return this.programs.update(scope, id, body);
  }

  @Delete(':id')
  @Allow('administer')
  @Responds(204, 'Delete a programme; its projects stay')
  remove(
    @Scope() scope: OrganisationScope,
    @Param('id') id: string,
    @Query() { confirm }: ConfirmQuery,
  ): Promise<void> {
    return this.programs.remove(scope, id, confirm);
  }
}
