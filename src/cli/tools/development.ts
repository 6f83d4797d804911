import { existsSync, readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { defaultDataDir } from '../../platform/config/data-dir.js';

/** The environment and .env, with a data folder of its own, so that a half-made migration never meets real data. */
export function developmentEnvironment(): NodeJS.ProcessEnv & { DATA_DIR: string } {
  const env = { ...(existsSync('.env') ? parseEnv(readFileSync('.env', 'utf8')) : {}), ...process.env };
  const { DATA_DIR = '' } = env;
  return { ...env, DATA_DIR: DATA_DIR || defaultDataDir('plumbline-dev') };
}
