import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { filesIn } from '../../bin/files.js';
import { eventually } from '../support/eventually.js';
import { scratchFolder } from '../support/service-process.js';

/** A build with type checks can take minutes on a busy machine. */
export const STEP_WITHIN_MS = 400_000;

const NOT_COPIED = ['.git', '.env', 'node_modules', 'dist', 'client/schema.ts'].map((path) => resolve(path));

/** A copy of the working tree, not yet built, in which a test does what a developer would. */
export class Checkout {
  readonly folder = scratchFolder();
  private readonly env = { PATH: process.env.PATH, HOME: process.env.HOME, NO_COLOR: '1' };

  constructor() {
    chmodSync(this.folder, 0o711);
    cpSync(resolve('.'), this.folder, { recursive: true, filter: (path) => !NOT_COPIED.includes(path) });
    symlinkSync(resolve('node_modules'), this.path('node_modules'));
  }

  path = (path: string) => join(this.folder, path);

  read = (path: string) => readFileSync(this.path(path), 'utf8');

  write(path: string, content: string) {
    mkdirSync(dirname(this.path(path)), { recursive: true });
    writeFileSync(this.path(path), content);
  }

  /** The content of each file in these folders, by its path. */
  contents = (...folders: string[]) =>
    new Map(
      folders
        .flatMap((folder) => filesIn(this.path(folder)))
        .map((path: string) => [path.slice(this.folder.length + 1), readFileSync(path, 'utf8')]),
    );

  /** Gives what the command printed, or throws that. */
  run = (command: string) =>
    new Promise<string>((done, fail) =>
      execFile('bash', ['-e', '-c', command], { cwd: this.folder, env: this.env }, (error, stdout, stderr) =>
        error ? fail(new Error(`${command} failed:\n${stdout}${stderr}`)) : done(stdout + stderr),
      ),
    );

  /** Starts a command that keeps running, in a process group of its own as in a terminal. */
  start(command: string, settings: Record<string, string>) {
    const options = { cwd: this.folder, env: { ...this.env, ...settings }, detached: true };
    const child = spawn('bash', ['-c', `exec ${command}`], options);
    const closed = once(child, 'close');
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
    const hasEnded = () => child.exitCode !== null || child.signalCode !== null;
    return {
      /** Waits for this to be printed, and forgets the output up to there. */
      printed: (pattern: RegExp) =>
        eventually(() => {
          const match = pattern.exec(output);
          if (match) output = output.slice(match.index + match[0].length);
          else if (hasEnded()) throw new Error('It has ended.');
          return match;
        }, STEP_WITHIN_MS).catch((error) =>
          Promise.reject(new Error(`${command} did not print ${pattern}:\n${output}`, { cause: error })),
        ),
      async pressCtrlC() {
        if (!hasEnded()) process.kill(-child.pid!, 'SIGINT');
        const giveUp = setTimeout(() => process.kill(-child.pid!, 'SIGKILL'), 60_000);
        await closed.finally(() => clearTimeout(giveUp));
      },
    };
  }
}
