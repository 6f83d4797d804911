import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The file itself, or every file under the folder. */
export function filesIn(path) {
  if (!existsSync(path)) return [];
  return statSync(path).isFile() ? [path] : readdirSync(path).flatMap((name) => filesIn(join(path, name)));
}
