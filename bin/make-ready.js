// Installs and builds whatever is missing or out of date. Runs on a fresh clone, so it uses only Node's own modules.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { suitableNode } from './suitable-node.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const readIfPresent = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : null);

function run(announcement, command, args, options) {
  console.log(announcement);
  const { status } = spawnSync(command, args, { stdio: 'inherit', ...options });
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.entries({ ...dependencies, ...devDependencies }).every(
    ([name, version]) => JSON.parse(readIfPresent(join('node_modules', name, 'package.json')))?.version === version,
  );
}

function sourceHash() {
  const sources = ['src', 'migrations'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  );
  const hash = createHash('sha256');
  for (const path of [...sources.sort(), 'package-lock.json', 'tsconfig.json', 'tsconfig.build.json']) {
    if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
  }
  return hash.digest('hex');
}

if (!isInstalled()) {
  const args = ['ci', '--include=dev', '--include=optional', '--no-audit', '--no-fund', '--loglevel=error'];
  run('Installing packages...', 'npm', args, { shell: process.platform === 'win32' });
}

const stamp = join('dist', '.source-hash');
const hash = sourceHash();
if (readIfPresent(stamp) !== hash) {
  rmSync('dist', { recursive: true, force: true });
  // Types are checked by `npm run typecheck`; leaving that out here makes a start several times quicker.
  run('Building...', suitableNode(), ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json', '--noCheck']);
  writeFileSync(stamp, hash);
}
