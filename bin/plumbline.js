#!/usr/bin/env node
import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { followShell } from './follow-shell.js';
import { HEAP_FLAGS } from './heap-flags.js';
import { suitableNode } from './suitable-node.js';

const main = new URL('../dist/src/main.js', import.meta.url);
const execPath = suitableNode();

if (['npx', 'start', 'demo'].includes(process.env.npm_lifecycle_event)) followShell();

if (execPath === process.execPath && HEAP_FLAGS.every((flag) => process.execArgv.includes(flag))) {
  await import(main);
} else {
  // The fork's channel closes if this launcher is killed outright, and the service stops when it does.
  const child = fork(fileURLToPath(main), process.argv.slice(2), {
    execPath,
    execArgv: [...HEAP_FLAGS, ...process.execArgv],
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}
