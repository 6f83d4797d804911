// `npm run dev`: keeps one PostgreSQL up, and starts the service again after each saved change.
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { developmentEnvironment } from '../../dist/src/cli/tools/development.js';
import { onStopRequest } from '../../dist/src/cli/stop-request.js';
import { startEmbeddedPostgres } from '../../dist/src/platform/embedded/embedded-postgres.js';
import { followShell } from '../follow-shell.js';
import { Service } from './service.js';
import { watchConsole } from './watch-console.js';
import { watchSource } from './watch-source.js';

/** The service's own errors for these are written for an operator, or come only with a later request. */
function hintsFor(paths, dataDir) {
  const afresh = dataDir ? `stop this command and delete ${dataDir}` : 'empty the database in DATABASE_URL';
  return [
    paths.some((path) => path.endsWith('.entity.ts')) &&
      'An entity has changed. If its columns did, run: npm run migration -- <name>',
    paths.some((path) => /^migrations.*\.ts$/.test(path) && !existsSync(path)) &&
      `A migration was deleted. If it had been applied, ${afresh}`,
  ].filter(Boolean);
}

async function develop() {
  const { values } = parseArgs({
    options: { demo: { type: 'boolean' }, debug: { type: 'boolean' }, 'debug-port': { type: 'string' } },
  });
  const debugPort = values['debug-port'] ?? (values.debug ? '9229' : undefined);
  const stopped = new Promise(onStopRequest);
  followShell();

  const service = new Service();
  const { CONSOLE, DATA_DIR, DATABASE_URL } = developmentEnvironment();
  const postgres = DATABASE_URL ? null : await startEmbeddedPostgres(DATA_DIR);
  if (postgres) console.log(`Data is kept in ${DATA_DIR}\nPostgreSQL is at ${postgres.url.replace(/:\w+@/, '@')}`);
  const start = (command) =>
    service.restart({
      command,
      debugPort,
      env: { ...developmentEnvironment(), ...(postgres && { DATABASE_URL: postgres.url }) },
    });

  const stopWatching = await watchSource((paths) => {
    for (const hint of hintsFor(paths, postgres ? DATA_DIR : null)) console.log(hint);
    console.log('Restarting...');
    start('serve');
  });
  if (CONSOLE !== 'false') watchConsole();
  // Only the first start loads the demo, which would otherwise change its password at every save.
  start(values.demo ? 'demo' : 'serve');

  await stopped;
  await stopWatching();
  await service.stop();
  await postgres?.stop();
}

await develop().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
process.exit();
