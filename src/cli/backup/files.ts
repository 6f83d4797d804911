import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { interruption } from './interruption.js';

const FILES_AT_ONCE = 8;

export interface Digest {
  bytes: number;
  sha256: string;
}

export async function digestOf(path: string): Promise<Digest> {
  const hash = createHash('sha256');
  let bytes = 0;
  for await (const chunk of createReadStream(path, { signal: interruption }) as AsyncIterable<Buffer>) {
    hash.update(chunk);
    bytes += chunk.length;
  }
  return { bytes, sha256: hash.digest('hex') };
}

async function withFile(path: string, flags: string, work: (file: FileHandle) => Promise<void>): Promise<void> {
  const file = await open(path, flags, 0o600);
  await work(file).finally(() => file.close());
}

/** Reads to the end, wherever that is by then: PostgreSQL may shorten a file while it is being copied. */
export const copyPrivately = (from: string, to: string): Promise<void> =>
  withFile(from, 'r', (source) =>
    withFile(to, 'wx', async (target) => {
      const chunks = source.createReadStream({ signal: interruption }) as AsyncIterable<Buffer>;
      for await (const chunk of chunks) await target.writeFile(chunk);
    }),
  );

export const flushFile = (path: string): Promise<void> => withFile(path, 'r+', (file) => file.sync());

/** Windows cannot open a folder. */
export const flushFolder = (path: string): Promise<void> =>
  process.platform === 'win32' ? Promise.resolve() : withFile(path, 'r', (folder) => folder.sync());

/** Works on a few at a time. It fails only when none is under way, so that nothing is written after a clean-up. */
export async function forEachFile<File>(files: File[], work: (file: File) => Promise<void>): Promise<void> {
  const waiting = [...files];
  const failures: unknown[] = [];
  const worker = async (): Promise<void> => {
    for (let file = waiting.pop(); file !== undefined && failures.length === 0; file = waiting.pop()) {
      await work(file).catch((error: unknown) => failures.push(error));
    }
  };
  await Promise.all(Array.from({ length: FILES_AT_ONCE }, worker));
  if (failures.length > 0) throw failures[0];
}
