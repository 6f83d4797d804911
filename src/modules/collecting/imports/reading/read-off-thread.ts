import { on } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { deserialize } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { FormatError } from '../../../../formats/format-error.js';
import type { FileToRead } from '../../../../formats/read-file.js';
import { MINUTE } from '../../../../platform/durations.js';
import { MEGABYTE } from '../../../../platform/http/request-body.js';
import { errorCode } from '../../../../platform/operator-error.js';
import { type Contents, LONG_LIST, type ReaderMessage, type ReadRequest } from './messages.js';

const MEMORY_LIMIT_MB = 1024;
const TIME_LIMIT = 5 * MINUTE;

/** Starting a thread costs more than reading a small file, so after one it stays a while for the next. */
const KEEP_WARM_MS = 10_000;
const SMALL_FILE_BYTES = MEGABYTE / 4;

let idle: { worker: Worker; timer: NodeJS.Timeout } | null = null;

function takeWorker(): Worker {
  const waiting = idle;
  idle = null;
  clearTimeout(waiting?.timer);
  return (
    waiting?.worker ??
    new Worker(new URL('./reader.worker.js', import.meta.url), {
      resourceLimits: { maxOldGenerationSizeMb: MEMORY_LIMIT_MB, maxYoungGenerationSizeMb: 16 },
    })
  );
}

function keepWarm(worker: Worker): void {
  const retire = (): void => {
    if (idle?.worker === worker) idle = null;
    void worker.terminate();
  };
  worker.unref();
  idle = { worker, timer: setTimeout(retire, KEEP_WARM_MS).unref() };
}

async function askWorker(
  kind: keyof Contents,
  file: FileToRead,
  onProgress: (share: number) => Promise<void>,
): Promise<{ rest: object; pieces: Uint8Array[] }> {
  const worker = takeWorker();
  const pieces: Uint8Array[] = [];
  const isSmall = file.bytes.length < SMALL_FILE_BYTES;
  let hasAnswered = false;
  try {
    const messages = on(worker, 'message', { close: ['exit'], signal: AbortSignal.timeout(TIME_LIMIT) });
    // A large file is handed over rather than copied. A small one may share its memory with other buffers.
    worker.postMessage({ ...file, kind } satisfies ReadRequest, isSmall ? [] : [file.bytes.buffer as ArrayBuffer]);
    for await (const [message] of messages as AsyncIterable<[ReaderMessage]>) {
      hasAnswered = message.kind === 'done' || message.kind === 'refused';
      if (message.kind === 'done') return { rest: message.rest, pieces };
      if (message.kind === 'refused') throw new FormatError(message.code, message.message);
      if (message.kind === 'piece') pieces.push(message.serialised);
      else await onProgress(message.share);
    }
    throw new Error('The reader stopped without a response.');
  } catch (error) {
    if (!['ERR_WORKER_OUT_OF_MEMORY', 'ABORT_ERR'].includes(errorCode(error) ?? '')) throw error;
    throw new FormatError('over_limit', 'The file takes too much memory or time to read. Split it into smaller files.');
  } finally {
    if (hasAnswered && isSmall) keepWarm(worker);
    else await worker.terminate();
  }
}

/** Parses in a thread of its own, so that the service keeps answering and a hostile file can exhaust only that thread. */
export async function readOffThread<Kind extends keyof Contents>(
  kind: Kind,
  file: FileToRead,
  onProgress: (share: number) => Promise<void>,
): Promise<Contents[Kind]> {
  const { rest, pieces } = await askWorker(kind, file, onProgress);
  // Unpacked only now that the thread is gone, so that a large file is never in memory twice.
  const items: unknown[] = [];
  for (const piece of pieces) items.push(...(await setImmediate(deserialize(piece) as unknown[])));
  return { ...rest, [LONG_LIST[kind]]: items } as unknown as Contents[Kind];
}
