import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { FormatError } from '../../../formats/format-error.js';
import type { Plan, PlannedProject } from '../../../formats/plan.js';
import { MINUTE } from '../../../platform/durations.js';
import { errorCode } from '../../../platform/operator-error.js';
import type { ReaderMessage, ReadRequest } from './messages.js';

const MEMORY_LIMIT_MB = 1024;
const TIME_LIMIT = 5 * MINUTE;

/** Parses in a thread of its own, so that the service keeps answering and a hostile file can exhaust only that thread. */
export async function readOffThread(request: ReadRequest, onProgress: (share: number) => Promise<void>): Promise<Plan> {
  const worker = new Worker(new URL('./reader.worker.js', import.meta.url), {
    workerData: request,
    resourceLimits: { maxOldGenerationSizeMb: MEMORY_LIMIT_MB },
  });
  const projects: PlannedProject[] = [];
  try {
    const messages = on(worker, 'message', { close: ['exit'], signal: AbortSignal.timeout(TIME_LIMIT) });
    for await (const [message] of messages as AsyncIterable<[ReaderMessage]>) {
      if (message.kind === 'done') return { projects, warnings: message.warnings };
      if (message.kind === 'refused') throw new FormatError(message.code, message.message);
      if (message.kind === 'project') projects.push(message.project);
      else await onProgress(message.share);
    }
    throw new Error('The reader stopped without an answer.');
  } catch (error) {
    if (!['ERR_WORKER_OUT_OF_MEMORY', 'ABORT_ERR'].includes(errorCode(error) ?? '')) throw error;
    throw new FormatError('over_limit', 'The file takes too much memory or time to read. Split it into smaller files.');
  } finally {
    await worker.terminate();
  }
}
