import { serialize } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { FormatError } from '../../../formats/format-error.js';
import { readPlan, readRecordFile } from '../../../formats/read-file.js';
import { chunksOf } from '../../../platform/chunks.js';
import { LONG_LIST, type ReaderMessage, type ReadRequest } from './messages.js';

const send = (message: ReaderMessage): void => parentPort?.postMessage(message);

async function read({ kind, bytes, ...request }: ReadRequest): Promise<void> {
  const file = { ...request, bytes: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength) };
  const report = (share: number): void => {
    send({ kind: 'progress', share });
  };
  try {
    const content = kind === 'plan' ? await readPlan(file, report) : await readRecordFile(file);
    const { field, piece } = LONG_LIST[kind];
    for (const items of chunksOf<unknown>('projects' in content ? content.projects : content.rows, piece))
      send({ kind: 'piece', serialised: serialize(items) });
    send({ kind: 'done', rest: { ...content, [field]: [] } });
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    send({ kind: 'refused', code: error.code, message: error.message });
  }
}

// Anything else that goes wrong ends the thread, which the other side sees as an error.
parentPort?.on('message', (request: ReadRequest) => void read(request));
