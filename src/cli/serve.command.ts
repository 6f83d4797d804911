import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { Logger } from '@nestjs/common';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { createApp } from '../create-app.js';
import type { Settings } from '../platform/config/settings.js';
import { ConsoleLinks } from '../platform/console/console-links.js';
import { Jobs } from '../platform/jobs/jobs.js';
import { errorCode, errorMessage, OperatorError } from '../platform/operator-error.js';
import { withTimeout } from '../platform/with-timeout.js';
import { onStopRequest } from './stop-request.js';
import { withDatabase } from './with-database.js';

/** Within the minute that the compose file gives a copy before it is killed. */
const STOP_WITHIN_MS = 50_000;

const LISTEN_FAULTS = new Map([
  ['EADDRINUSE', 'the port is already in use. Stop what is using it, or set PORT'],
  ['EACCES', 'this user may not use that port. Set PORT to one above 1023'],
]);

function cannotListen({ HOST, PORT }: Settings, error: unknown): OperatorError {
  const cause = LISTEN_FAULTS.get(errorCode(error) ?? '') ?? `${errorMessage(error)}. Check HOST`;
  return new OperatorError(`Cannot listen on ${HOST}:${PORT}: ${cause}.`);
}

/** Before the database starts, so that a busy port is reported at once. */
async function checkPortIsFree(settings: Settings): Promise<void> {
  const probe = createServer().listen(settings.PORT, settings.HOST);
  await once(probe, 'listening').catch((error: unknown) => Promise.reject(cannotListen(settings, error)));
  await once(probe.close(), 'close');
}

/** What is cut off is rolled back, and its job runs again. */
const closeInTime = (app: NestFastifyApplication): Promise<void> =>
  withTimeout(app.close(), STOP_WITHIN_MS).catch((error: unknown) =>
    Promise.reject(new OperatorError(`Stopped with work unfinished: ${errorMessage(error)}.`)),
  );

/** Runs until it is told to stop. `prepare` runs just before the address is announced, and returns more to say. */
export async function serve(
  settings: Settings,
  prepare?: (app: NestFastifyApplication) => Promise<string[]>,
): Promise<void> {
  const stopped = new Promise<void>(onStopRequest);
  await checkPortIsFree(settings);
  await withDatabase(settings, {}, async (config) => {
    const app = await createApp(config);
    try {
      await app.get(Jobs).start();
      await app
        .listen(settings.PORT, settings.HOST)
        .catch((error: unknown) => Promise.reject(cannotListen(settings, error)));
      config.listeningOn((app.getHttpServer().address() as AddressInfo).port);
      const consoleUrl = app.get(ConsoleLinks).to();
      const lines = [
        ...(consoleUrl ? [`Open the console: ${consoleUrl}`] : []),
        ...((await prepare?.(app)) ?? []),
        ...(settings.DATABASE_URL ? [] : [`Data is kept in ${config.dataDir}`]),
        `Plumbline is running. API docs: ${config.publicUrl}/docs`,
      ];
      if (config.isProduction) new Logger('Plumbline').log(lines.join(' '));
      else console.log(`\n${lines.join('\n')}\n`);
      await stopped;
      new Logger('Plumbline').log('Stopping, once the requests and jobs that are under way have finished.');
    } finally {
      await closeInTime(app);
    }
  });
}

export const run = (settings: Settings): Promise<void> => serve(settings);
