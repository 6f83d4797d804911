import { Module } from '@nestjs/common';
import { LogframesController } from './logframes.controller.js';
import { LogframesService } from './logframes.service.js';

@Module({ controllers: [LogframesController], providers: [LogframesService] })
export class LogframesModule {}
