import { fork } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { HEAP_FLAGS } from '../../bin/heap-flags.js';

export const NO_LIMITS = { RATE_LIMIT_PER_MINUTE: '1000000', AUTH_RATE_LIMIT_PER_MINUTE: '1000000' };

export const scratchFolder = () => mkdtempSync(join(process.env.TEST_FOLDER, 'scratch-'));

/** Runs the built `plumbline` command with only these settings, so that the developer's own cannot leak in. */
function spawnCommand(args, settings, checkout = '.') {
  const cwd = scratchFolder();
  const logPath = join(cwd, 'output.log');
  const log = openSync(logPath, 'a');
  const env = { PATH: process.env.PATH, PORT: '0', DATA_DIR: cwd, NO_COLOR: '1', ...settings };
  const child = fork(resolve(checkout, 'bin/plumbline.js'), args, {
    cwd,
    env,
    execArgv: HEAP_FLAGS,
    stdio: ['ignore', log, log, 'ipc'],
  });
  closeSync(log);
  const exited = once(child, 'exit').then(([code]) => code);
  const stop = (signal = 'SIGTERM') => (child.kill(signal), exited);
  return { child, exited, stop, logPath, dataDir: env.DATA_DIR, output: () => readFileSync(logPath, 'utf8') };
}

export async function runCommand(args, settings = {}, checkout) {
  const { exited, output } = spawnCommand(args, settings, checkout);
  return { code: await exited, output: output() };
}

/** The real service in a process of its own, once it has announced its address. */
export async function startService(settings, command = 'serve', checkout) {
  const service = spawnCommand([command], settings, checkout);
  for (let attempt = 0; attempt < 1600 && service.child.exitCode === null; attempt++) {
    const announced = /API docs: (\S+)\/docs/.exec(service.output())?.[1];
    if (announced) return { ...service, url: settings.PORT ? `http://127.0.0.1:${settings.PORT}` : announced };
    await sleep(50);
  }
  await service.stop('SIGKILL');
  throw new Error(`The service did not start:\n${service.output()}`);
}
