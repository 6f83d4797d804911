import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { freePort } from '../../src/platform/free-port.js';
import { eventually } from './eventually.js';
import { findProgram } from './programs.js';

export const describeWithRedis = (name: string, tests: () => void) =>
  (findProgram('redis-server') ? describe : describe.skip)(name, tests);

export async function startRedis(port?: number) {
  port ??= await freePort();
  const child = spawn('redis-server', [
    '--bind',
    '127.0.0.1',
    '--port',
    String(port),
    '--save',
    '',
    '--dir',
    process.env.TEST_FOLDER!,
  ]);
  const exited = once(child, 'exit');
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  await eventually(() => output.includes('Ready to accept connections'));
  return { port, child, url: `redis://127.0.0.1:${port}`, stop: () => (child.kill('SIGKILL'), exited) };
}
