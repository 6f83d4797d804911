import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { errorCode, errorMessage, OperatorError } from '../operator-error.js';
import type { Settings } from './settings.js';

export const isRoot = (): boolean => process.getuid?.() === 0;

/** As root PostgreSQL runs as another user, who cannot reach root's home. */
export const defaultDataDir = (name: string): string =>
  isRoot() ? join('/var/lib', name) : join(homedir(), '.local', 'share', name);

export const dataDirOf = (settings: Settings): string => resolve(settings.DATA_DIR ?? defaultDataDir('plumbline'));

/** Writes a private file whole, unless it exists. False if it did. */
export function createExclusively(path: string, content: string): boolean {
  const draft = `${path}.${process.pid}`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, content, { mode: 0o600, flush: true });
    linkSync(draft, path);
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST' && existsSync(path)) return false;
    throw new OperatorError(`Cannot write to the data folder ${dirname(path)} (${errorMessage(error)}). Set DATA_DIR.`);
  } finally {
    if (existsSync(draft)) rmSync(draft);
  }
}

/** A secret kept in the data folder, generated on first use. */
export function storedSecret(path: string, generate: () => string): string {
  if (!existsSync(path)) createExclusively(path, generate());
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    throw new OperatorError(
      `Cannot read ${path} (${String(errorCode(error))}). Run Plumbline as the user who owns it.`,
    );
  }
}
