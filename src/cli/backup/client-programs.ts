import { spawn, spawnSync } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { Client } from 'pg';
import { errorCode, OperatorError } from '../../platform/operator-error.js';
import { interruption } from './interruption.js';

type ProgramName = 'pg_dump' | 'pg_restore' | 'psql';

interface RunningProgram {
  input: Writable;
  output: Readable;
  /** Null if it succeeded, else what it complained of. */
  failure: Promise<OperatorError | null>;
}

const URL_PARAMETERS = ['sslmode', 'sslcert', 'sslkey', 'sslrootcert', 'options'];

/** Any user can read a command line, so all that is in the URL goes by the environment, read as the service reads it. */
function environmentFor(url: string): NodeJS.ProcessEnv {
  const { host, port, user, password, database, ssl } = new Client(url);
  const environment: NodeJS.ProcessEnv = {
    ...process.env,
    PGHOST: host.replace(/^\[|\]$/g, ''),
    PGPORT: String(port),
    PGUSER: user,
    PGPASSWORD: password ?? '',
    PGDATABASE: database,
    PGAPPNAME: 'plumbline-backup',
    // These two would lead to another server than the URL's.
    PGHOSTADDR: undefined,
    PGSERVICE: undefined,
  };
  if (ssl) environment.PGSSLMODE ??= 'require';
  for (const [name, value] of new URL(url).searchParams) {
    if (URL_PARAMETERS.includes(name)) environment[`PG${name.toUpperCase()}`] = value;
  }
  if (environment.PGSSLMODE === 'no-verify') environment.PGSSLMODE = 'require';
  return environment;
}

/** The major version of the program on the PATH, which must be at least `oldest`. */
export function requireProgram(name: ProgramName, url: string, oldest: number): number {
  const { stdout, error } = spawnSync(name, ['--version'], { env: environmentFor(url), encoding: 'utf8' });
  const remedy = `Install the client programs of PostgreSQL ${oldest} or later, such as the package postgresql-client-${oldest}.`;
  if (errorCode(error) === 'ENOENT') throw new OperatorError(`${name} is not on the PATH. ${remedy}`);
  const major = error ? NaN : Number(/\(PostgreSQL\) (\d+)/.exec(stdout)?.[1]);
  if (Number.isNaN(major)) throw new OperatorError(`The ${name} on the PATH does not run. ${remedy}`);
  if (major < oldest) throw new OperatorError(`${name} ${major} is too old. ${remedy}`);
  return major;
}

export function startProgram(name: ProgramName, url: string, args: string[]): RunningProgram {
  const child = spawn(name, args, { env: environmentFor(url), signal: interruption });
  const complaints: string[] = [];
  child.stderr.setEncoding('utf8').on('data', (text: string) => complaints.push(text));
  child.on('error', ({ message }) => complaints.push(message));
  const failure = new Promise<OperatorError | null>((resolve) => {
    child.on('close', (code, signal) => {
      // One line only: those after it may quote people's data.
      const lines = complaints.join('').split('\n');
      const cause = lines.find((line) => /error|fatal/i.test(line)) ?? (lines[0] || `it ended with ${code ?? signal}`);
      resolve(code === 0 ? null : new OperatorError(`${name} failed: ${cause.replace(/^.*?error: +/i, '')}`));
    });
  });
  return { input: child.stdin, output: child.stdout, failure };
}
