import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { type Page, PageOf } from '../../../platform/http/paging.js';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../identity/access/allow.decorator.js';
import { type OrganisationScope, Scope } from '../../identity/access/scope.js';
import { ApiKeyDto, ApiKeysQuery, CreateApiKeyDto, NewApiKeyDto, UpdateApiKeyDto } from './api-key.dto.js';
import { API_KEYS_DOCS } from './api-keys.docs.js';
import { ApiKeysService } from './api-keys.service.js';

@ApiTag('API keys', 'Tokens for scripts and dashboards. A key belongs to an organisation, and has a role of its own.')
@Explained(API_KEYS_DOCS)
@Controller('api/v1/organisations/:organisationId/api-keys')
export class ApiKeysController {
  constructor(private readonly apiKeys: ApiKeysService) {}

  @Get()
  @Allow('administer', { peopleOnly: true })
  @Responds(200, 'List API keys', PageOf(ApiKeyDto))
  list(@Scope() scope: OrganisationScope, @Query() query: ApiKeysQuery): Promise<Page<ApiKeyDto>> {
    return this.apiKeys.list(scope, query);
  }

  @Post()
  @Allow('administer', { peopleOnly: true })
  @Responds(201, 'Make an API key for a script or a BI tool', NewApiKeyDto)
  create(@Scope() scope: OrganisationScope, @Body() body: CreateApiKeyDto): Promise<NewApiKeyDto> {
    return this.apiKeys.create(scope, body);
  }

  @Get(':id')
  @Allow('administer', { peopleOnly: true })
  @Responds(200, 'Read an API key', ApiKeyDto)
  get(@Scope() scope: OrganisationScope, @Param('id') id: string): Promise<ApiKeyDto> {
    return this.apiKeys.get(scope, id);
  }

  @Patch(':id')
  @Allow('administer', { peopleOnly: true })
  @Responds(200, 'Change the name or the expiry of an API key', ApiKeyDto)
  update(
    @Scope() scope: OrganisationScope,
    @Param('id') id: string,
    @Body() body: UpdateApiKeyDto,
  ): Promise<ApiKeyDto> {
    return this.apiKeys.update(scope, id, body);
  }

  @Delete(':id')
  @Allow('administer', { peopleOnly: true })
  @Responds(204, 'Revoke an API key')
  remove(@Scope() scope: OrganisationScope, @Param('id') id: string): Promise<void> {
    return this.apiKeys.remove(scope, id);
  }
}
