import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { jest } from '@jest/globals';
import { Cluster } from '../../src/platform/embedded/cluster.js';
import { processIdentity } from '../../src/platform/embedded/processes.js';
import { freePort } from '../../src/platform/free-port.js';
import { launchBrowser } from '../support/browser.js';
import { eventually } from '../support/eventually.js';
import { scratchFolder } from '../support/service-process.js';
import { Checkout, STEP_WITHIN_MS } from './checkout.js';

jest.setTimeout(2 * STEP_WITHIN_MS);

const CONTROLLER = 'src/platform/openapi/docs.controller.ts';
const RUNNING = /API docs: (\S+)\/docs/;

const checkout = new Checkout();
const builtPage = readFileSync('dist/web/index.html', 'utf8');
const original = checkout.read(CONTROLLER);
const redirectHomeTo = (path: string) => checkout.write(CONTROLLER, original.replace(`'/docs'`, `'${path}'`));
const homeOf = async (url: string) => (await fetch(url, { redirect: 'manual' })).headers.get('location');

describe('npm run dev', () => {
  const DATA_DIR = scratchFolder();
  const postgresPid = () => Cluster.recordedServer(DATA_DIR)!.pid;
  let dev: ReturnType<Checkout['start']>;
  let url: string;
  let debugPort: number;
  let firstPostgres: number;

  beforeAll(async () => {
    debugPort = await freePort();
    dev = checkout.start(`npm run dev -- --debug-port ${debugPort}`, { DATA_DIR, PORT: String(await freePort()) });
    url = (await dev.printed(RUNNING))[1]!;
    firstPostgres = postgresPid();
  });

  afterAll(() => dev.pressCtrlC());

  it('serves a saved change, on the same PostgreSQL', async () => {
    expect(await homeOf(url)).toBe('/docs');
    redirectHomeTo('/first');
    await dev.printed(RUNNING);
    expect([await homeOf(url), postgresPid()]).toEqual(['/first', firstPostgres]);
  });

  it('reloads an open console after a saved change to it', async () => {
    const screen = 'web/screens/getting-in/log-in.tsx';
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage();
      // The first build of the watcher may still be under way.
      await eventually(
        async () => (await fetch(`${url}/app`)).ok && checkout.read('dist/web/index.html') !== builtPage,
      );
      await page.goto(`${url}/app/login`);
      await page.getByRole('heading', { name: 'Log in' }).waitFor();
      checkout.write(screen, checkout.read(screen).replace('title="Log in"', 'title="Come in"'));
      expect(await page.getByRole('heading', { name: 'Come in' }).innerText({ timeout: 60_000 })).toBe('Come in');
    } finally {
      await browser.close();
    }
  });

  it('takes a debugger after a restart, with maps that lead to the source', async () => {
    expect(await (await fetch(`http://127.0.0.1:${debugPort}/json`)).json()).toMatchObject([{ type: 'node' }]);
    const map = checkout.path(`dist/${CONTROLLER.replace('.ts', '.js.map')}`);
    expect(resolve(dirname(map), JSON.parse(readFileSync(map, 'utf8')).sources[0])).toBe(checkout.path(CONTROLLER));
  });

  it('shows a syntax error, and keeps serving meanwhile', async () => {
    checkout.write(CONTROLLER, `${original}\nconst = ;`);
    await dev.printed(/docs\.controller\.ts.*Not restarted/s);
    expect(await homeOf(url)).toBe('/first');
  });

  it('shows a crash at its line in the source, and recovers once it is mended', async () => {
    checkout.write(CONTROLLER, `${original}throw new Error('Broken');`);
    const [, line] = await dev.printed(/docs\.controller\.ts:(\d+).*The service has stopped/s);
    expect(Number(line)).toBe(original.split('\n').length);
    redirectHomeTo('/second');
    await dev.printed(RUNNING);
    expect(await homeOf(url)).toBe('/second');
  });

  it('says what to do about an entity with no migration, and a migration that was applied and then deleted', async () => {
    const [entity, migration] = [
      'src/modules/workspace/projects/programs/program.entity.ts',
      'migrations/Migration29990101000000_trial.ts',
    ];
    checkout.write(entity, `${checkout.read(entity)}\n`);
    expect((await dev.printed(/An entity has changed.*/))[0]).toContain('npm run migration');
    await dev.printed(RUNNING);
    const source = `import { Migration } from '@mikro-orm/migrations';\nexport class Migration29990101000000_trial extends Migration { up() {} }`;
    checkout.write(migration, source);
    await dev.printed(RUNNING);
    rmSync(checkout.path(migration));
    expect((await dev.printed(/A migration was deleted.*/))[0]).toContain(DATA_DIR);
    await dev.printed(/The service has stopped/);
    checkout.write(migration, source);
    await dev.printed(RUNNING);
  });

  it('builds a file in a new folder, and drops the output of a deleted one', async () => {
    const isBuiltAfterRestart = () => dev.printed(RUNNING).then(() => existsSync(checkout.path('dist/src/new/a.js')));
    checkout.write('src/new/a.ts', 'export const a = 1;');
    expect(await isBuiltAfterRestart()).toBe(true);
    rmSync(checkout.path('src/new'), { recursive: true });
    expect(await isBuiltAfterRestart()).toBe(false);
  });

  it('leaves nothing running after Ctrl-C', async () => {
    await dev.pressCtrlC();
    expect(processIdentity(firstPostgres)).toBeNull();
    await expect(fetch(url)).rejects.toThrow('fetch failed');
  });
});

describe("Nest's CLI", () => {
  it('starts the server, keeps the typed client, and loads no deleted entity', async () => {
    const client = await checkout.run('npm run build').then(() => checkout.contents('dist/client'));
    redirectHomeTo('/by-nest');
    checkout.write('dist/src/deleted.entity.js', `throw new Error('Loaded');`);
    const nest = checkout.start('npx nest start', { DATA_DIR: scratchFolder(), PORT: '0' });
    try {
      expect(await homeOf((await nest.printed(RUNNING))[1]!)).toBe('/by-nest');
    } finally {
      await nest.pressCtrlC();
    }
    expect([client.size > 0, checkout.contents('dist/client')]).toEqual([true, client]);
  });

  it('cannot make a later build take its output for current', async () => {
    redirectHomeTo('/second');
    await checkout.run('npm run build');
    expect(checkout.read(`dist/${CONTROLLER.replace('.ts', '.js')}`)).toContain('/second');
  });
});
