import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { runningEmbeddedPostgres } from '../../src/platform/embedded/embedded-postgres.js';
import { freePort } from '../../src/platform/free-port.js';
import { buildCommit } from '../support/build-commit.js';
import { startIdentityProvider } from '../support/identity-provider.js';
import { startInstalledPostgres } from '../support/installed-postgres.js';
import { scrape } from '../support/metrics.js';
import { logIn } from '../support/people.js';
import { NO_LIMITS, runCommand, scratchFolder, startService } from '../support/service-process.js';
import { contractOf } from './support/contract.js';
import { fill } from './support/fill.js';
import { Recording } from './support/recordings.js';
import { metricNamesIn, responseTo } from './support/responses.js';
import { postponeExpiry, rowsIn } from './support/rows.js';

// `RELEASE=<commit> npm run release:record` builds that commit apart and records it. Jest runs this file, since the
// fixtures that fill the database are those of the tests.

/** Has the release fill a database and back it up, and notes what it holds and what the API shows of it. */
async function recordDatabase(root: string, folder: string, database: Record<string, string>) {
  const PORT = String(await freePort());
  const provider = await startIdentityProvider(`http://127.0.0.1:${PORT}`);
  const settings = { ...NO_LIMITS, ...provider.settings, ...database, PORT };
  const service = await startService(settings, 'demo', root);
  try {
    const url = database.DATABASE_URL ?? runningEmbeddedPostgres(service.dataDir)!.url;
    const { paths, ...access } = await fill(service, url, provider);
    const { token } = await logIn(access.login.email, access.login.password, service.url);
    await postponeExpiry(url);
    const responses = [];
    for (const path of paths) responses.push(await responseTo(service.url, token!, path));
    const rows = await rowsIn(url);
    expect(responses.filter(({ status }) => status >= 400)).toEqual([]);
    expect(Object.keys(rows).filter((table) => rows[table]!.length === 0)).toEqual([]);

    mkdirSync(folder);
    expect(await runCommand(['backup', join(folder, 'backup')], settings, root)).toMatchObject({ code: 0 });
    const metrics = metricNamesIn(await scrape(service.url));
    writeFileSync(join(folder, 'expected.json'), JSON.stringify({ ...access, rows, responses, metrics }));
  } finally {
    await service.stop();
  }
}

it('records a release', async () => {
  if (!process.env.RELEASE) throw new Error('Name the commit: RELEASE=<commit> npm run release:record');
  const commit = String(execFileSync('git', ['rev-parse', '--short=7', `${process.env.RELEASE}^{commit}`])).trim();
  const [root, stored, DATA_DIR] = [buildCommit(commit), scratchFolder(), scratchFolder()];

  await recordDatabase(root, join(stored, 'embedded'), { DATA_DIR });
  // Not the copy of PostgreSQL's programs or the logs, which belong to this machine.
  const filter = (path: string) => !/^postgres-programs-|\.log$|^postmaster\.opts$/.test(basename(path));
  cpSync(DATA_DIR, join(stored, 'embedded', 'data-folder'), { recursive: true, filter });

  const postgres = await startInstalledPostgres();
  await recordDatabase(root, join(stored, 'external'), {
    DATA_DIR: scratchFolder(),
    DATABASE_URL: await postgres.newDatabase('released'),
    PATH: postgres.programs + delimiter + process.env.PATH,
  }).finally(() => postgres.stop());

  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const recording = new Recording(`${version}-${commit}`);
  recording.write(await contractOf(root), readFileSync(join(root, 'openapi/openapi.json')), stored);
  expect(recording.apiDocument.info.version).toBe(version);
}, 1_800_000);
