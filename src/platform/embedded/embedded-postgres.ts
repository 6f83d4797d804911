import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { storedSecret } from '../config/data-dir.js';
import { freePort } from '../free-port.js';
import { errorMessage, OperatorError } from '../operator-error.js';
import { Cluster, SUPERUSER } from './cluster.js';
import { folderHolder, lockFolder } from './folder-lock.js';
import { waitUntil } from './processes.js';

export interface DatabaseServer {
  url: string;
  stop(): Promise<void>;
}

const RESTART_DELAY_MS = 2000;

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

async function launch(cluster: Cluster, dataDir: string, port: number): Promise<ChildProcess> {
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
  return server;
}

/** Starts the server again whenever it stops by itself. Returns what ends that, once no start is under way. */
function keepRunning(first: ChildProcess, relaunch: () => Promise<ChildProcess>): () => Promise<void> {
  const ending = new AbortController();
  const { signal } = ending;
  const watch = async (): Promise<void> => {
    for (let server: ChildProcess | null = first; !signal.aborted;) {
      if (server?.exitCode === null && server.signalCode === null) await once(server, 'exit', { signal });
      console.error('The embedded PostgreSQL is not running. Starting it again.');
      await sleep(RESTART_DELAY_MS, undefined, { signal });
      server = await relaunch().catch((error: unknown) => {
        console.error(errorMessage(error));
        return null;
      });
    }
  };
  const watching = watch().catch(() => undefined);
  return () => {
    ending.abort();
    return watching;
  };
}

/** Starts a PostgreSQL on loopback that keeps its files in `folder`, creating or recovering them as needed. */
export async function startEmbeddedPostgres(folder: string, wantedPort?: number): Promise<DatabaseServer> {
  const unlock = lockFolder(folder);
  try {
    const dataDir = realpathSync(folder);
    const cluster = new Cluster(dataDir);
    if (existsSync(cluster.folder) && !existsSync(passwordFileIn(dataDir)))
      throw new OperatorError(
        `${passwordFileIn(dataDir)} is missing, and the database needs it. Copy it from a backup.`,
      );
    cluster.createIfMissing(password(dataDir));
    const port = wantedPort ?? (await freePort());
    const start = (): Promise<ChildProcess> => cluster.stop().then(() => launch(cluster, dataDir, port));
    const letGo = keepRunning(await start(), start);
    return {
      url: connectionUrl(dataDir, port),
      stop: () =>
        letGo()
          .then(() => cluster.stop())
          .finally(unlock),
    };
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
