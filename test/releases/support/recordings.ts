import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { constants, zstdCompressSync, zstdDecompressSync } from 'node:zlib';
import { scratchFolder } from '../../support/service-process.js';
import type { Contract } from './contract.js';

const FOLDER = 'test/releases/recordings';

/** A window this wide lets the backup share its bytes with the data folder, which is nearly the same. */
const compress = (bytes: Buffer) =>
  zstdCompressSync(bytes, { params: { [constants.ZSTD_c_compressionLevel]: 19, [constants.ZSTD_c_windowLog]: 27 } });

/** What one release promised to programs, and what it stored. It is written once and never edited. */
export class Recording {
  constructor(readonly name: string) {}

  get contract(): Contract {
    return JSON.parse(String(this.read('contract.json')));
  }

  get apiDocument() {
    return JSON.parse(String(zstdDecompressSync(this.read('openapi.json.zst'))));
  }

  /** A fresh copy of the release's data folder and backups. */
  unpackStored() {
    const folder = scratchFolder();
    const input = zstdDecompressSync(this.read('stored.tar.zst'));
    execFileSync('tar', ['--extract', '--file=-', '--no-same-owner'], { cwd: folder, input });
    return folder;
  }

  write(contract: Contract, apiDocument: Buffer, storedFolder: string) {
    const args = ['--create', '--file=-', '--owner=0', '--group=0', '--numeric-owner', ...readdirSync(storedFolder)];
    const stored = compress(execFileSync('tar', args, { cwd: storedFolder, maxBuffer: 2 ** 30 }));
    const folder = join(FOLDER, this.name);
    mkdirSync(folder);
    writeFileSync(join(folder, 'contract.json'), `${JSON.stringify(contract, null, 2)}\n`);
    writeFileSync(join(folder, 'openapi.json.zst'), compress(apiDocument));
    writeFileSync(join(folder, 'stored.tar.zst'), stored);
  }

  private read(file: string) {
    return readFileSync(join(FOLDER, this.name, file));
  }
}

export const recordings = () => readdirSync(FOLDER).map((name) => new Recording(name));
