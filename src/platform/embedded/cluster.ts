import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { OperatorError } from '../operator-error.js';
import { type Account, canReach, postgresAccount } from './account.js';
import { postgresBinaries } from './binaries.js';
import { processIdentity, waitUntil } from './processes.js';

export const SUPERUSER = 'plumbline';

/** PostgreSQL's files in a data folder, and the programs that work on them. */
export class Cluster {
  readonly folder: string;
  readonly account: Account;
  private readonly binaries: string;

  constructor(private readonly dataDir: string) {
    this.folder = Cluster.folderIn(dataDir);
    this.account = postgresAccount();
    if (!canReach(this.account, dataDir)) chmodSync(dataDir, statSync(dataDir).mode | 0o011);
    if (!canReach(this.account, dataDir)) {
      throw new OperatorError(
        `As root, PostgreSQL runs as another user, who cannot reach ${dataDir}. Set DATA_DIR to a folder under /var/lib.`,
      );
    }
    this.binaries = postgresBinaries(dataDir, this.account);
  }

  static folderIn(dataDir: string): string {
    return join(dataDir, 'postgres');
  }

  /** What the server last wrote about itself, which outlives a crash. */
  static recordedServer(dataDir: string): { pid: number; port: number; isReady: boolean } | null {
    try {
      const lines = readFileSync(join(Cluster.folderIn(dataDir), 'postmaster.pid'), 'utf8').split('\n');
      return { pid: Number(lines[0]), port: Number(lines[3]), isReady: lines[7]?.trim() === 'ready' };
    } catch {
      return null;
    }
  }

  program(name: 'initdb' | 'pg_ctl' | 'postgres'): string {
    return join(this.binaries, process.platform === 'win32' ? `${name}.exe` : name);
  }

  /** Builds the cluster beside its place and then moves it in, so that an interrupted first start leaves no half. */
  createIfMissing(password: string): void {
    if (existsSync(this.folder)) return;
    const draft = join(this.dataDir, '.postgres-draft');
    const passwordFile = join(this.dataDir, '.postgres-draft-password');
    rmSync(draft, { recursive: true, force: true });
    mkdirSync(draft, { mode: 0o700 });
    writeFileSync(passwordFile, password, { mode: 0o600 });
    const { uid, gid } = this.account;
    if (uid !== undefined && gid !== undefined) for (const path of [draft, passwordFile]) chownSync(path, uid, gid);

    const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=icu', '--icu-locale=und'];
    const login = [`--username=${SUPERUSER}`, `--pwfile=${passwordFile}`, '--auth=scram-sha-256'];
    const { status, stderr, error } = this.run('initdb', ['--pgdata', draft, ...locale, ...login]);
    rmSync(passwordFile);
    if (status !== 0)
      throw new OperatorError(`Could not create the embedded database: ${error?.message ?? stderr.trim()}`);
    renameSync(draft, this.folder);
  }

  /** Stops the server if one runs, and clears the record of one that does not. */
  async stop(): Promise<void> {
    const server = Cluster.recordedServer(this.dataDir);
    if (server && this.isOurServer(server.pid)) {
      this.run('pg_ctl', ['stop', '--pgdata', this.folder, '--mode=fast', '--no-wait']);
      if (!(await waitUntil(() => processIdentity(server.pid) === null, 60_000))) {
        throw new OperatorError(`The embedded PostgreSQL (process ${server.pid}) does not stop.`);
      }
    }
    rmSync(join(this.folder, 'postmaster.pid'), { force: true });
  }

  /** After a reboot the recorded id may belong to any process, which must not be signalled. */
  private isOurServer(pid: number): boolean {
    if (processIdentity(pid) === null) return false;
    if (process.platform === 'win32') return this.run('pg_ctl', ['status', '--pgdata', this.folder]).status === 0;
    const command =
      process.platform === 'linux'
        ? readFileSync(`/proc/${pid}/cmdline`, 'utf8')
        : spawnSync('ps', ['-p', String(pid), '-o', 'command='], { encoding: 'utf8' }).stdout;
    return command.includes(this.folder);
  }

  private run(name: 'initdb' | 'pg_ctl', args: string[]): { status: number | null; stderr: string; error?: Error } {
    return spawnSync(this.program(name), args, { ...this.account, cwd: this.dataDir, encoding: 'utf8' });
  }
}
