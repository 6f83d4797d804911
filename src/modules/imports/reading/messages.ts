import type { Day } from '../../../formats/days.js';
import type { FormatErrorCode } from '../../../formats/format-error.js';
import type { PlannedProject, ReadOptions } from '../../../formats/plan.js';
import type { Warning } from '../../../formats/warnings.js';

export interface ReadRequest {
  bytes: Uint8Array;
  options: ReadOptions;
  today: Day;
}

/** Projects come one at a time, so that the main thread never unpacks a whole file in one go. */
export type ReaderMessage =
  | { kind: 'progress'; share: number }
  | { kind: 'project'; project: PlannedProject }
  | { kind: 'done'; warnings: Warning[] }
  | { kind: 'refused'; code: FormatErrorCode; message: string };
