import { generateKeyPairSync } from 'node:crypto';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { startEmbeddedPostgres } from '../dist/src/platform/embedded/embedded-postgres.js';
import { freePort } from '../dist/src/platform/free-port.js';
import { NO_LIMITS, startService } from '../test/support/service-process.js';
import { startRecorder } from '../test/support/statement-recorder.js';
import { seedStandardLogframe } from './standard-logframe.js';

export const LOGIN = { email: 'bench@example.org', password: 'a phrase for the benchmark' };
const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });

function apiAt(url, token) {
  const headers = { authorization: `Bearer ${token}` };
  const send = async (method, path, body) => {
    const isJson = body !== undefined && !(body instanceof FormData);
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: { ...headers, ...(isJson && { 'content-type': 'application/json' }) },
      body: isJson ? JSON.stringify(body) : body,
    });
    if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
    return response.json();
  };
  return { url, headers, send };
}

/** A production service, with its log on and its limiter counting against a budget that it will not reach. */
async function startCopy(databaseUrl, checkout) {
  const PORT = String(await freePort());
  const service = await startService(
    {
      ...NO_LIMITS,
      NODE_ENV: 'production',
      PORT,
      PUBLIC_URL: `http://127.0.0.1:${PORT}`,
      JWT_PRIVATE_KEY: privateKey.export({ type: 'pkcs8', format: 'pem' }),
      DATABASE_URL: databaseUrl,
      ...(process.env.BENCH_NODE_OPTIONS && { NODE_OPTIONS: process.env.BENCH_NODE_OPTIONS }),
    },
    'serve',
    checkout,
  );
  const anonymous = apiAt(service.url, '');
  const logIn = () => anonymous.send('POST', '/auth/login', LOGIN);
  const { accessToken } = await logIn().catch(() =>
    anonymous.send('POST', '/auth/register', { ...LOGIN, name: 'Bench' }).then(logIn),
  );
  return { ...apiAt(service.url, accessToken), pid: service.child.pid, stop: service.stop };
}

export async function withCopy(databaseUrl, work, checkout) {
  const copy = await startCopy(databaseUrl, checkout);
  try {
    return await work(copy);
  } finally {
    await copy.stop();
  }
}

/** Gives `work` a database that holds the standard logframe, and ways to run the service on it. */
export async function withRig(work) {
  const folder = mkdtempSync(join(tmpdir(), 'plumbline-bench-'));
  chmodSync(folder, 0o711);
  process.env.TEST_FOLDER = folder;
  const postgres = await startEmbeddedPostgres(join(folder, 'database'));
  const database = new pg.Client(postgres.url);
  try {
    await database.connect();
    const recorder = await startRecorder(postgres.url);
    const standard = await withCopy(postgres.url, seedStandardLogframe);
    await database.query('vacuum analyze');
    await work({
      standard,
      database,
      databaseUrl: postgres.url,
      newDatabase: async (name) => {
        await database.query(`create database ${name}`);
        return postgres.url.replace(/postgres$/, name);
      },
      withService: (use) => withCopy(postgres.url, use),
      withRecordedService: (use) => withCopy(recorder.url, (copy) => use(copy, recorder.record)),
    });
  } finally {
    await database.end();
    await postgres.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}
