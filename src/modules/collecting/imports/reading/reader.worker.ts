import { serialize } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { FormatError } from '../../../../formats/format-error.js';
import { type FileToRead, readPlan, readRecordFile } from '../../../../formats/read-file.js';
import { chunksOf } from '../../../../platform/chunks.js';
import type { Contents, ReaderMessage, ReadRequest } from './messages.js';

const send = (message: ReaderMessage): void => parentPort?.postMessage(message);

const ROWS_IN_PIECE = 2000;

function sendPiece(items: unknown[]): void {
  send({ kind: 'piece', serialised: serialize(items) });
}

const READERS: Record<keyof Contents, (file: FileToRead) => Promise<object>> = {
  plan: (file) =>
    readPlan(file, {
      onProgress: (share) => {
        send({ kind: 'progress', share });
      },
      onProject: (project) => {
        sendPiece([project]);
      },
    }),
  async records(file) {
    const { rows, ...rest } = await readRecordFile(file);
    for (const piece of chunksOf(rows, ROWS_IN_PIECE)) sendPiece(piece);
    return rest;
  },
};

async function read({ kind, bytes, ...request }: ReadRequest): Promise<void> {
  const file = { ...request, bytes: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength) };
  try {
    send({ kind: 'done', rest: await READERS[kind](file) });
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    send({ kind: 'refused', code: error.code, message: error.message });
  }
}

// Anything else that goes wrong ends the thread, which the other side sees as an error.
parentPort?.on('message', (request: ReadRequest) => void read(request));
