// Compiles the service with SWC, a file at a time. It checks no types; `npm run typecheck` does.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative } from 'node:path';
import { filesIn } from './files.js';

export const SOURCE_FOLDERS = ['src', 'migrations'];

/** What tsconfig.json says, in SWC's terms. Jest compiles the tests with these too. */
export const swcOptions = ({ tsx = false } = {}) => ({
  jsc: {
    target: 'es2024',
    parser: { syntax: 'typescript', decorators: true, tsx },
    transform: {
      legacyDecorator: true,
      decoratorMetadata: true,
      useDefineForClassFields: false,
      react: { runtime: 'automatic' },
    },
  },
});

/** An editor's lock and swap files start with a dot. */
export const sourceFiles = () =>
  SOURCE_FOLDERS.flatMap(filesIn).filter((path) => /^[^.].*\.tsx?$/.test(basename(path)));

const outputOf = (source) => join('dist', source.replace(/\.tsx?$/, '.js'));

/** Never a half-written file, since a service may be starting from it. */
function replaceFile(path, content) {
  if (existsSync(path) && readFileSync(path, 'utf8') === content) return;
  mkdirSync(dirname(path), { recursive: true });
  const draft = join('dist', `.draft-${process.pid}`);
  writeFileSync(draft, content);
  renameSync(draft, path);
}

/** Throws the compiler's message, which shows the place of the fault. */
export function compile(source) {
  // Loaded late, since on a fresh clone this file is imported before the packages are installed.
  const { transformFileSync } = createRequire(import.meta.url)('@swc/core');
  const output = outputOf(source);
  const { code, map } = transformFileSync(source, {
    ...swcOptions({ tsx: source.endsWith('.tsx') }),
    swcrc: false,
    sourceMaps: true,
    inlineSourcesContent: false,
    sourceFileName: relative(dirname(output), source).replaceAll('\\', '/'),
  });
  replaceFile(output, `${code}//# sourceMappingURL=${basename(output)}.map\n`);
  replaceFile(`${output}.map`, map);
}

/** Entities and migrations are found by their file names, so the output of a deleted one would still be loaded. */
export function removeStaleOutput() {
  const wanted = new Set(sourceFiles().map(outputOf));
  for (const path of SOURCE_FOLDERS.flatMap((folder) => filesIn(join('dist', folder))))
    if (!wanted.has(path.replace(/\.map$/, ''))) rmSync(path, { force: true });
}
