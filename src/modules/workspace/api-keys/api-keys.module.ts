import { Module } from '@nestjs/common';
import { OrganisationsModule } from '../organisations/organisations.module.js';
import { ApiKeysController } from './api-keys.controller.js';
import { ApiKeysService } from './api-keys.service.js';

@Module({ imports: [OrganisationsModule], controllers: [ApiKeysController], providers: [ApiKeysService] })
export class ApiKeysModule {}
