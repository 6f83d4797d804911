// Installs and builds whatever is missing or out of date. Runs on a fresh clone, so it uses only Node's own modules.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from './build.js';
import { runStep } from './run-step.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const readIfPresent = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : null);

function isInstalled() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.entries({ ...dependencies, ...devDependencies }).every(
    ([name, version]) => JSON.parse(readIfPresent(join('node_modules', name, 'package.json')))?.version === version,
  );
}

if (!isInstalled()) {
  console.log('Installing packages...');
  const args = ['ci', '--include=dev', '--include=optional', '--no-audit', '--no-fund', '--loglevel=error'];
  runStep('npm', args, { shell: process.platform === 'win32' });
}

try {
  build();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
