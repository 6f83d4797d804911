import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folder that holds package.json, seen from the built file in dist/src/platform. */
export const PACKAGE_ROOT = join(import.meta.dirname, '../../..');

export const { version: VERSION } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as {
  version: string;
};
