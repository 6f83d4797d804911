import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { storedSecret } from '../config/data-dir.js';
import { freePort } from '../free-port.js';
import { OperatorError } from '../operator-error.js';
import { Cluster, SUPERUSER } from './cluster.js';
import { folderHolder, lockFolder } from './folder-lock.js';
import { waitUntil } from './processes.js';

export interface DatabaseServer {
  url: string;
  stop(): Promise<void>;
}

export const passwordFileIn = (dataDir: string): string => join(dataDir, 'postgres-password');

const password = (dataDir: string): string =>
  storedSecret(passwordFileIn(dataDir), () => randomBytes(24).toString('hex'));

const connectionUrl = (dataDir: string, port: number): string =>
  `postgres://${SUPERUSER}:${password(dataDir)}@127.0.0.1:${port}/postgres`;

/** A shell that waits on a pipe from this process, and stops PostgreSQL if this process dies without a word. */
function watchOver(server: ChildProcess): ChildProcess | null {
  if (process.platform === 'win32') return null;
  const script = 'read -r _ || kill -INT "$0"';
  const watchdog = spawn('/bin/sh', ['-c', script, String(server.pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  server.once('exit', () => watchdog.kill('SIGKILL'));
  return watchdog;
}

async function launch(cluster: Cluster, dataDir: string, port: number): Promise<void> {
  const logPath = join(dataDir, 'postgres.log');
  const log = openSync(logPath, 'w', 0o600);
  const options = {
    listen_addresses: '127.0.0.1',
    port,
    unix_socket_directories: '',
    timezone: 'UTC',
    // A failed statement is logged with its values, which are people's data.
    log_min_error_statement: 'panic',
    log_error_verbosity: 'terse',
  };
  const args = Object.entries(options).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
  // Its own process group, so that Ctrl-C reaches the service first and requests can finish.
  const server = spawn(cluster.program('postgres'), ['-D', cluster.folder, ...args], {
    ...cluster.account,
    cwd: dataDir,
    stdio: ['ignore', log, log],
    detached: true,
    windowsHide: true,
  });
  closeSync(log);
  await once(server, 'spawn');
  watchOver(server);

  const isReady = (): boolean => Cluster.recordedServer(dataDir)?.isReady === true;
  await waitUntil(() => isReady() || server.exitCode !== null || server.signalCode !== null, 300_000);
  if (!isReady()) {
    const cause = readFileSync(logPath, 'utf8').match(/(?:FATAL|PANIC):.*/)?.[0] ?? 'no cause given';
    throw new OperatorError(`The embedded PostgreSQL did not start (${cause}). See ${logPath}.`);
  }
}

/** Starts a PostgreSQL on loopback that keeps its files in `folder`, creating or recovering them as needed. */
export async function startEmbeddedPostgres(folder: string, port?: number): Promise<DatabaseServer> {
  const unlock = lockFolder(folder);
  try {
    const dataDir = realpathSync(folder);
    const cluster = new Cluster(dataDir);
    cluster.createIfMissing(password(dataDir));
    await cluster.stop();
    port ??= await freePort();
    await launch(cluster, dataDir, port);
    return { url: connectionUrl(dataDir, port), stop: () => cluster.stop().finally(unlock) };
  } catch (error) {
    unlock();
    throw error;
  }
}

/** The embedded server of a Plumbline that is running now, for commands that work beside it. */
export function runningEmbeddedPostgres(dataDir: string): DatabaseServer | null {
  const server = folderHolder(dataDir) === null ? null : Cluster.recordedServer(dataDir);
  return server?.isReady ? { url: connectionUrl(dataDir, server.port), stop: () => Promise.resolve() } : null;
}
