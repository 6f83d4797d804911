import { Module } from '@nestjs/common';
import { LogframesController } from './logframes.controller.js';
import { LogframesService } from './logframes.service.js';
import { TrashPurger } from './trash-purger.js';

@Module({ controllers: [LogframesController], providers: [LogframesService, TrashPurger] })
export class LogframesModule {}
