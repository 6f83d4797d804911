import { spawn } from 'node:child_process';
import { suitableNode } from '../suitable-node.js';

/** Builds the console again after each saved change. In this mode an open page notices, and reloads itself. */
export function watchConsole() {
  const vite = spawn(suitableNode(), ['node_modules/vite/bin/vite.js', 'build', 'web', '--watch', '--mode', 'watch'], {
    stdio: ['ignore', 'inherit', 'inherit'],
  });
  process.on('exit', () => vite.kill());
}
