import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export function sampleFile(path: string) {
  if (!process.env.SAMPLES_DIR)
    throw new Error('Set SAMPLES_DIR to the folder that holds samples/ and iati-standard/.');
  return readFileSync(join(process.env.SAMPLES_DIR, path));
}
