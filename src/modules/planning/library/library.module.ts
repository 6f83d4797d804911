import { Module } from '@nestjs/common';
import { LibraryIndicatorsController } from './library-indicators.controller.js';
import { LibraryIndicatorsService } from './library-indicators.service.js';

@Module({ controllers: [LibraryIndicatorsController], providers: [LibraryIndicatorsService] })
export class LibraryModule {}
