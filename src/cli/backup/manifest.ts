import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { z } from 'zod';
import { errorCode, OperatorError } from '../../platform/operator-error.js';
import { VERSION } from '../../platform/package-info.js';
import { digestOf, flushFile, flushFolder, forEachFile } from './files.js';

const MANIFEST = 'manifest.json';
const FORMAT = 1;

const innerPath = z.string().refine((path) => path.split(/[/\\]/).every((part) => !['', '.', '..'].includes(part)));

const schema = z.object({
  format: z.literal(FORMAT),
  kind: z.enum(['embedded', 'external']),
  plumblineVersion: z.string(),
  takenAt: z.iso.datetime(),
  /** Of the program that wrote the data: the embedded server, or pg_dump. */
  postgresMajor: z.int(),
  folders: z.array(innerPath),
  files: z.array(z.object({ path: innerPath, bytes: z.int(), sha256: z.string() })),
});

/** What a backup is and holds, so that damage is found before anything is replaced. */
export type Manifest = z.infer<typeof schema>;

export type Origin = Pick<Manifest, 'kind' | 'takenAt' | 'postgresMajor'>;

export interface Backup extends Manifest {
  folder: string;
}

/** Lists what the folder holds, and sees all of it onto the disk. */
export async function writeManifest(folder: string, origin: Origin): Promise<Manifest> {
  const manifest: Manifest = { format: FORMAT, plumblineVersion: VERSION, ...origin, folders: [], files: [] };
  await forEachFile(readdirSync(folder, { recursive: true, withFileTypes: true }), async (entry) => {
    const absolute = join(entry.parentPath, entry.name);
    const path = relative(folder, absolute).replaceAll(sep, '/');
    if (entry.isDirectory()) manifest.folders.push(path);
    else manifest.files.push({ path, ...(await digestOf(absolute)) });
    await (entry.isDirectory() ? flushFolder : flushFile)(absolute);
  });
  writeFileSync(join(folder, MANIFEST), JSON.stringify(manifest, null, 1), { mode: 0o600, flush: true });
  await flushFolder(folder);
  return manifest;
}

const damaged = (folder: string, cause: string): OperatorError =>
  new OperatorError(`The backup ${folder} is damaged: ${cause}. Nothing was changed.`);

export function readBackup(folder: string): Backup {
  if (!existsSync(folder)) throw new OperatorError(`There is no backup at ${folder}.`);
  try {
    const content: unknown = JSON.parse(readFileSync(join(folder, MANIFEST), 'utf8'));
    if (z.object({ format: z.int().gt(FORMAT) }).safeParse(content).success)
      throw new OperatorError(`The backup ${folder} was made by a later Plumbline. Upgrade this one.`);
    return { ...schema.parse(content), folder };
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? ''))
      throw new OperatorError(`${folder} is not a Plumbline backup, which is a folder with a ${MANIFEST}.`);
    if (error instanceof SyntaxError || error instanceof z.ZodError)
      throw damaged(folder, `${MANIFEST} cannot be understood`);
    throw error;
  }
}

export const checkFiles = ({ folder, files }: Backup): Promise<void> =>
  forEachFile(files, async ({ path, bytes, sha256 }) => {
    if (!existsSync(join(folder, path))) throw damaged(folder, `${path} is missing`);
    const found = await digestOf(join(folder, path));
    if (found.bytes < bytes) throw damaged(folder, `${path} is cut off after ${found.bytes} of ${bytes} bytes`);
    if (found.sha256 !== sha256) throw damaged(folder, `${path} does not match its checksum`);
  });

export const sizeOf = ({ files }: Manifest): string =>
  `${(files.reduce((sum, { bytes }) => sum + bytes, 0) / 1_000_000).toFixed(1)} MB`;
