import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { freePort } from '../../src/platform/free-port.js';
import { eventually } from './eventually.js';

/** Debian keeps PostgreSQL's server programs off the PATH, in a folder for each version. */
const POSTGRES_VERSIONS = '/usr/lib/postgresql';

const programFolders = () => [
  ...process.env.PATH!.split(delimiter),
  ...(existsSync(POSTGRES_VERSIONS) ? readdirSync(POSTGRES_VERSIONS) : []).map((version) =>
    join(POSTGRES_VERSIONS, version, 'bin'),
  ),
];

/** The path of a program that some tests need. Without it they are skipped, visibly; with CI=true that is a failure. */
function findProgram(...names: string[]) {
  const path = names.flatMap((name) => programFolders().map((folder) => join(folder, name))).find(existsSync);
  if (!path && process.env.CI === 'true')
    throw new Error(`${names[0]} is not installed, and CI=true does not allow skipping its tests.`);
  if (!path) process.stderr.write(`\nNOTICE: ${names[0]} is not installed, so the tests that need it are SKIPPED.\n`);
  return path;
}

export const describeWithRedis = (name: string, tests: () => void) =>
  (findProgram('redis-server') ? describe : describe.skip)(name, tests);

export const describeWithPostgres = (name: string, tests: () => void) =>
  (findProgram('initdb') ? describe : describe.skip)(name, tests);

/** The folder of the installed PostgreSQL's programs, with a pg_dump that suits its server. */
export const postgresPrograms = () => dirname(realpathSync(findProgram('initdb')!));

const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome'];

export const describeWithBrowser = (name: string, tests: () => void) =>
  (findProgram(...BROWSERS) ? describe : describe.skip)(name, tests);

export async function startRedis(port?: number) {
  port ??= await freePort();
  const child = spawn('redis-server', [
    '--bind',
    '127.0.0.1',
    '--port',
    String(port),
    '--save',
    '',
    '--dir',
    process.env.TEST_FOLDER!,
  ]);
  const exited = once(child, 'exit');
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  await eventually(() => output.includes('Ready to accept connections'));
  return { port, child, url: `redis://127.0.0.1:${port}`, stop: () => (child.kill('SIGKILL'), exited) };
}

export const launchBrowser = () =>
  chromium.launch({
    executablePath: findProgram(...BROWSERS),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
  });

/** A tab that notes every violation of the content security policy, and every script error. */
export async function watchedPage(browser: any, width: number) {
  const page = await browser.newPage({ viewport: { width, height: 800 } });
  const faults: string[] = [];
  page.on('console', (message: any) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()));
  page.on('pageerror', (error: Error) => faults.push(error.message));
  const overflow = () => page.evaluate('document.documentElement.scrollWidth - document.documentElement.clientWidth');
  return { page, faults, overflow };
}
