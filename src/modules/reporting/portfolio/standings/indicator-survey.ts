import { Injectable } from '@nestjs/common';
import type { Status } from '../../../../domain/arithmetic/achievement.js';
import type { ProgressFlag } from '../../../../domain/arithmetic/flags.js';
import { Standings } from '../../../../domain/arithmetic/standings.js';
import type { Day } from '../../../../domain/days.js';
import { chunksOf, mapInSlices } from '../../../../platform/chunks.js';
import { ProgressReader } from '../../progress/progress-reader.js';

/** Bounds the memory that a large organisation takes. */
const LOGFRAMES_AT_A_TIME = 20;

export interface Surveyed {
  id: string;
  name: string;
  logframeId: string;
  status: Status;
  flags: ProgressFlag[];
  overdueSince: Day | null;
}

/** How every indicator of many logframes stands, in brief. Call it inside a snapshot. */
@Injectable()
export class IndicatorSurvey {
  constructor(private readonly progress: ProgressReader) {}

  async of(allIds: string[], asOf: Day): Promise<Surveyed[]> {
    const chunks: Surveyed[][] = [];
    for (const logframeIds of chunksOf(allIds, LOGFRAMES_AT_A_TIME)) {
      const indicators = await this.progress.indicators({ logframeIds });
      const standings = new Standings(indicators, asOf);
      chunks.push(
        await mapInSlices(indicators, (indicator) => {
          const { id, name, logframeId, formula } = indicator;
          const { status, flags, overdueSince } = standings.progress(indicator);
          // Nobody reports on a formula: its operands are what is overdue.
          return { id, name, logframeId, status, flags, overdueSince: formula ? null : overdueSince };
        }),
      );
    }
    return chunks.flat();
  }
}
