import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, copyFileSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { SETTING_NAMES } from '../../src/platform/config/settings.js';
import { eventually } from '../support/eventually.js';
import { actual, fileWith, indicator, inYear, target } from '../support/iati.js';
import { scratchFolder } from '../support/service-process.js';
import { typeCheck } from '../support/type-check.js';

// Installs the package as a user would. It downloads the dependencies, so it is not part of `npm test`.

const INSTALL_TIMEOUT_MS = 600_000;

/** Without the developer's settings, and without this checkout's programs, which include a newer Node. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !SETTING_NAMES.includes(name))),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

const run = async (cwd: string, command: string, ...args: string[]) =>
  (await promisify(execFile)(command, args, { cwd, env })).stdout;

async function packedFile() {
  const folder = scratchFolder();
  await run('.', 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]!);
}

const lastCommit = async () => `git+${pathToFileURL(process.cwd())}`;

async function whileServing<T>(cwd: string, work: (url: string) => Promise<T>) {
  const settings = { PORT: '0', DATA_DIR: join(cwd, 'data') };

  const npx = spawn('npx', ['--no', 'plumbline', 'serve'], { cwd, env: { ...env, ...settings } });
  const closed = once(npx, 'close');
  let output = '';
  for (const stream of [npx.stdout, npx.stderr]) stream.on('data', (chunk) => (output += chunk));
  try {
    return await work(
      await eventually(() => {
        if (npx.exitCode !== null) throw new Error(`The service did not start:\n${output}`);
        return /API docs: (\S+)\/docs/.exec(output)?.[1];
      }),
    );
  } finally {
    // Only npx is told, as by a supervisor. Its output closes once the service has gone too.
    npx.kill('SIGTERM');
    await closed;
  }
}

describe.each([
  ['a packed file', packedFile],
  ['git', lastCommit],
])('installed from %s', (_name, source) => {
  const folder = scratchFolder();

  beforeAll(async () => {
    // As root, PostgreSQL runs as another user, who must pass through.
    chmodSync(folder, 0o711);
    await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', await source());
    copyFileSync('test/support/client-program.ts', join(folder, 'program.mts'));
  }, INSTALL_TIMEOUT_MS);

  it('explains itself', async () => {
    expect(await run(folder, 'npx', '--no', '--', 'plumbline', '--help')).toMatch(/Usage: plumbline.*serve/s);
    expect(readdirSync(join(folder, 'node_modules/plumbline'))).toContain('.env.example');
  });

  it("has the client's types", () => {
    expect(typeCheck('program.mts', folder)).toEqual({ status: 0, output: '' });
  });

  it('serves its docs and its console, imports a file and works out its progress', async () => {
    const xml = fileWith(indicator('Wells', inYear(2024, target(40), actual(30))));
    writeFileSync(
      join(folder, 'main.mjs'),
      `import { progressOfFile } from './program.mts';
       console.log(JSON.stringify(await progressOfFile(...process.argv.slice(2))));`,
    );
    await whileServing(folder, async (url) => {
      for (const page of ['/docs', '/app']) {
        const html = await (await fetch(url + page)).text();
        const assets = Array.from(html.matchAll(/(?:src|href)="(\/[^"]+)"/g), ([, path]) => url + path);
        const statuses = await Promise.all(assets.map(async (asset) => (await fetch(asset)).status));
        expect([page, new Set(statuses)]).toEqual([page, new Set([200])]);
      }
      const progress = await run(folder, process.execPath, 'main.mjs', url, 'me@example.org', xml, '2024-12-31');
      expect(JSON.parse(progress)).toMatchObject([{ indicators: [{ name: 'Wells', toDate: { percent: 75 } }] }]);
    });
  });
});
