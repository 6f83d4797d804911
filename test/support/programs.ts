import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

/** Debian keeps PostgreSQL's server programs off the PATH, in a folder for each version. */
const POSTGRES_VERSIONS = '/usr/lib/postgresql';

const programFolders = () => [
  ...process.env.PATH!.split(delimiter),
  ...(existsSync(POSTGRES_VERSIONS) ? readdirSync(POSTGRES_VERSIONS) : []).map((version) =>
    join(POSTGRES_VERSIONS, version, 'bin'),
  ),
];

/** The path of a program that some tests need. Without it they are skipped, visibly; with CI=true that is a failure. */
export function findProgram(...names: string[]) {
  const path = names.flatMap((name) => programFolders().map((folder) => join(folder, name))).find(existsSync);
  if (!path && process.env.CI === 'true')
    throw new Error(`${names[0]} is not installed, and CI=true does not allow skipping its tests.`);
  if (!path) process.stderr.write(`\nNOTICE: ${names[0]} is not installed, so the tests that need it are SKIPPED.\n`);
  return path;
}

export const describeWithPostgres = (name: string, tests: () => void) =>
  (findProgram('initdb') ? describe : describe.skip)(name, tests);

/** The folder of the installed PostgreSQL's programs, with a pg_dump that suits its server. */
export const postgresPrograms = () => dirname(realpathSync(findProgram('initdb')!));
