import { enableCompileCache, setSourceMapsSupport } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import 'reflect-metadata';
import { runCommandLine } from './cli/command-line.js';
import { OperatorError } from './platform/operator-error.js';

enableCompileCache();
setSourceMapsSupport(true, { nodeModules: false });
// Left to itself on a large machine, V8 lets garbage grow to several times what is in use.
setFlagsFromString('--heap-growing-percent=25');
setFlagsFromString('--semi-space-growth-factor=1');

try {
  await runCommandLine(process.argv.slice(2));
  process.exit(0);
} catch (error) {
  console.error(error instanceof OperatorError ? error.message : error);
  process.exit(1);
}
