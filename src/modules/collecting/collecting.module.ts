import { Module } from '@nestjs/common';
import { EntriesModule } from './entries/entries.module.js';
import { EvidenceModule } from './evidence/evidence.module.js';
import { ImportsModule } from './imports/imports.module.js';

/** What was achieved: entries, their evidence and review, and imports. */
@Module({
  imports: [EntriesModule, EvidenceModule, ImportsModule],
})
export class CollectingModule {}
