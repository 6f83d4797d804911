import { setSourceMapsSupport } from 'node:module';
import 'reflect-metadata';
import { runCommandLine } from './cli/command-line.js';
import { OperatorError } from './platform/operator-error.js';

setSourceMapsSupport(true, { nodeModules: false });

try {
  await runCommandLine(process.argv.slice(2));
  process.exit(0);
} catch (error) {
  console.error(error instanceof OperatorError ? error.message : error);
  process.exit(1);
}
