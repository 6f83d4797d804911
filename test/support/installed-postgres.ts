import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { postgresAccount } from '../../src/platform/embedded/account.js';
import { freePort } from '../../src/platform/free-port.js';
import { query } from './database.js';
import { eventually } from './eventually.js';
import { postgresPrograms } from './programs.js';
import { scratchFolder } from './service-process.js';

/** It needs escaping in a URL. */
export const OWNER_PASSWORD = 'hush/hush@%20';

/** A scratch server run from the installed programs, since their pg_dump may be too old for the embedded one. */
export async function startInstalledPostgres() {
  const [programs, account, cwd, port] = [postgresPrograms(), postgresAccount(), scratchFolder(), await freePort()];
  if (account.uid !== undefined) chownSync(cwd, account.uid, account.gid!);
  writeFileSync(join(cwd, 'password'), 'secret', { mode: 0o644 });
  const login = ['--username=admin', '--pwfile=password', '--auth=scram-sha-256'];
  const options = { ...account, cwd, env: { LC_ALL: 'C' } };
  execFileSync(join(programs, 'initdb'), ['--pgdata=data', '--encoding=UTF8', '--no-sync', ...login], options);

  // Its time zone is not the embedded server's, which the drill must not take for a difference.
  const settings = ['listen_addresses=127.0.0.1', 'unix_socket_directories=', 'fsync=off', 'timezone=Asia/Kathmandu'];
  const args = ['-D', 'data', '-p', String(port), ...settings.map((setting) => `--${setting}`)];
  const child = spawn(join(programs, 'postgres'), args, options);
  const exited = once(child, 'exit');
  let output = '';
  child.stderr.on('data', (chunk) => (output += chunk));
  await eventually(() => output.includes('ready to accept connections'));

  const asAdmin = (sql: string) => query(sql, [], `postgres://admin:secret@127.0.0.1:${port}/postgres`);
  return {
    programs,
    /** An empty database with an owner of its own, who is no superuser. */
    async newDatabase(name: string, options = '') {
      await asAdmin(`create role ${name} login password '${OWNER_PASSWORD}'`);
      await asAdmin(`create database ${name} owner ${name} ${options}`);
      return `postgres://${name}:${encodeURIComponent(OWNER_PASSWORD)}@127.0.0.1:${port}/${name}`;
    },
    stop: () => (child.kill('SIGINT'), exited),
  };
}
