import { Module } from '@nestjs/common';
import { LogframesController } from './logframes.controller.js';
import { LogframesService } from './logframes.service.js';
import { Reviews } from './review/reviews.js';
import { TrashPurger } from './trash-purger.js';

@Module({
  controllers: [LogframesController],
  providers: [LogframesService, TrashPurger, Reviews],
  exports: [LogframesService, Reviews],
})
export class LogframesModule {}
