import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runStep } from './run-step.js';
import { suitableNode } from './suitable-node.js';

const TSC = 'node_modules/typescript/bin/tsc';
const GENERATOR = 'node_modules/openapi-typescript/bin/cli.js';

// Types are checked by `npm run typecheck`; leaving that out here makes a start several times quicker.
const compile = (project) => [TSC, '-p', project, '--noCheck'];

const PARTS = [
  {
    name: 'service',
    inputs: ['src', 'migrations', 'tsconfig.build.json'],
    outputs: ['dist/src', 'dist/migrations'],
    steps: [compile('tsconfig.build.json')],
  },
  {
    name: 'client',
    inputs: ['openapi/openapi.json', 'client/index.ts', 'client/generate.js', 'client/tsconfig.json'],
    outputs: ['client/schema.ts', 'dist/client'],
    steps: [['client/generate.js'], compile('client')],
  },
];

const filesIn = (path) =>
  statSync(path).isFile() ? [path] : readdirSync(path).flatMap((name) => filesIn(join(path, name)));

function hashOf(paths) {
  const hash = createHash('sha256');
  for (const path of paths.flatMap(filesIn).sort()) hash.update(path).update(readFileSync(path));
  return hash.digest('hex');
}

export const hasBuildTools = () => [TSC, GENERATOR].every(existsSync);

/** Builds each part whose inputs have changed. The working folder must be the package's. */
export function build() {
  for (const { name, inputs, outputs, steps } of PARTS) {
    const stamp = join('dist', `.${name}-hash`);
    const hash = hashOf([...inputs, 'package-lock.json', 'tsconfig.json']);
    if ([stamp, ...outputs].every(existsSync) && readFileSync(stamp, 'utf8') === hash) continue;
    console.log(`Building the ${name}...`);
    for (const path of [stamp, ...outputs]) rmSync(path, { recursive: true, force: true });
    for (const args of steps) runStep(suitableNode(), args);
    writeFileSync(stamp, hash);
  }
}
