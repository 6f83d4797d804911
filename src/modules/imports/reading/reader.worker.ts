import { parentPort, workerData } from 'node:worker_threads';
import { FormatError } from '../../../formats/format-error.js';
import { readIati } from '../../../formats/iati/read-iati.js';
import type { ReaderMessage, ReadRequest } from './messages.js';

const send = (message: ReaderMessage): void => parentPort?.postMessage(message);

const { bytes, options, today } = workerData as ReadRequest;

try {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const { projects, warnings } = readIati(file, options, today, (share) => {
    send({ kind: 'progress', share });
  });
  for (const project of projects) send({ kind: 'project', project });
  send({ kind: 'done', warnings });
} catch (error) {
  if (!(error instanceof FormatError)) throw error;
  send({ kind: 'refused', code: error.code, message: error.message });
}
