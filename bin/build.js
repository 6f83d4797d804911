import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, removeStaleOutput, SOURCE_FOLDERS, sourceFiles } from './compile.js';
import { filesIn } from './files.js';
import { runStep } from './run-step.js';
import { suitableNode } from './suitable-node.js';

const TSC = 'node_modules/typescript/bin/tsc';
const VITE = 'node_modules/vite/bin/vite.js';
const TOOLS = [TSC, VITE, 'node_modules/@swc/core', 'node_modules/openapi-typescript'];

const PARTS = [
  {
    name: 'service',
    inputs: [...SOURCE_FOLDERS, 'bin/compile.js'],
    outputs: SOURCE_FOLDERS.map((folder) => join('dist', folder)),
    make() {
      for (const source of sourceFiles()) compile(source);
      removeStaleOutput();
    },
  },
  {
    name: 'client',
    inputs: ['openapi/openapi.json', 'client/index.ts', 'client/generate.js', 'client/tsconfig.json', 'tsconfig.json'],
    outputs: ['client/schema.ts', 'dist/client'],
    make() {
      rmSync('dist/client', { recursive: true, force: true });
      runStep(suitableNode(), ['client/generate.js']);
      runStep(suitableNode(), [TSC, '-p', 'client', '--noCheck']);
    },
  },
  {
    name: 'console',
    inputs: ['web', 'assets', 'src/charts', 'src/domain', 'src/formats/figure-notes.ts', 'src/formats/status-words.ts'],
    outputs: ['dist/web'],
    make() {
      // Under NODE_ENV=test or development, Vite would bundle React's slow build.
      runStep(suitableNode(), [VITE, 'build', 'web'], { env: { ...process.env, NODE_ENV: 'production' } });
    },
  },
];

/** Of the outputs too, since `npm run dev` and `nest build` also write them. */
function hashOf({ inputs, outputs }) {
  const hash = createHash('sha256');
  for (const path of [...inputs, ...outputs, 'package-lock.json'].flatMap(filesIn).sort())
    hash.update(path).update(readFileSync(path));
  return hash.digest('hex');
}

export const hasBuildTools = () => TOOLS.every(existsSync);

/** Builds each part that is out of date. The working folder must be the package's. */
export function build() {
  for (const part of PARTS) {
    const stamp = join('dist', `.${part.name}-hash`);
    const inputsBefore = hashOf({ ...part, outputs: [] });
    if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hashOf(part)) continue;
    console.log(`Building the ${part.name}...`);
    part.make();
    // A file that was saved meanwhile may not be in the build.
    if (hashOf({ ...part, outputs: [] }) === inputsBefore) writeFileSync(stamp, hashOf(part));
  }
}
