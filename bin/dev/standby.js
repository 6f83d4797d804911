// Loads the packages that the service imports, then waits to be told to become the service.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { open as openInspector } from 'node:inspector';
import { enableCompileCache } from 'node:module';
import { filesIn } from '../files.js';

enableCompileCache();

async function loadPackages() {
  const imports = filesIn('dist/src')
    .filter((path) => path.endsWith('.js'))
    .flatMap((path) => Array.from(readFileSync(path, 'utf8').matchAll(/^import .*['"]([^.].*)['"];$/gm)));
  for (const name of new Set(['reflect-metadata', ...imports.map(([, name]) => name)])) await import(name);
}

// This only saves time. A package that is really missing is reported by the service's own import.
await loadPackages().catch(() => undefined);
process.send('loaded');

const [{ command, env, debugPort }] = await once(process, 'message');
Object.assign(process.env, env);
process.argv.push(command);
if (debugPort) openInspector(Number(debugPort), '127.0.0.1');
await import('../../dist/src/main.js');
