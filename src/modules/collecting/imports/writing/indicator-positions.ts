import type { Indicator } from '../../../planning/indicators/indicator.entity.js';

/** Gives each indicator that joins a result the place after those that it has. */
export class IndicatorPositions {
  private readonly free = new Map<string, number>();

  constructor(stored: readonly Indicator[]) {
    for (const [resultId, siblings] of Map.groupBy(stored, (row) => row.resultId))
      this.free.set(resultId, Math.max(siblings.length, ...siblings.map(({ position }) => position + 1)));
  }

  next(resultId: string): number {
    const position = this.free.get(resultId) ?? 0;
    this.free.set(resultId, position + 1);
    return position;
  }
}
