import type { Logframe } from './logframe.entity.js';

/** A logframe is about to change. `logframe` still holds the old values. */
export class LogframeChanging {
  constructor(
    readonly logframe: Logframe,
    readonly changes: Partial<Logframe>,
  ) {}
}
