import { Module } from '@nestjs/common';
import { ProgressModule } from '../progress/progress.module.js';
import { SpendingReader } from './spending-reader.js';
import { SpendingController } from './spending.controller.js';
import { SpendingService } from './spending.service.js';

@Module({
  imports: [ProgressModule],
  controllers: [SpendingController],
  providers: [SpendingService, SpendingReader],
  exports: [SpendingService, SpendingReader],
})
export class SpendingModule {}
