import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from '../support/programs.js';
import { scratchFolder } from '../support/service-process.js';

const NEEDED = ['curl', 'openssl', 'tar', 'redis-server', 'chromium', 'initdb'];

/** Runs the script on a PATH of stand-ins, which only say how they were called. */
function runScript({ without = '', uid = 1000, hasSamples = false, env = {}, failing = '' } = {}) {
  const folder = scratchFolder();
  const PATH = join(folder, 'bin');
  const standIn = (name: string, body: string) =>
    writeFileSync(join(PATH, name), `#!/bin/sh\n${body}`, { mode: 0o755 });
  mkdirSync(PATH);
  symlinkSync(findProgram('dirname')!, join(PATH, 'dirname'));
  standIn('id', `echo ${uid}`);
  for (const name of [...NEEDED, 'npm', 'npx', 'apt-get'].filter((name) => name !== without))
    standIn(name, `echo "ran ${name} $*"; [ "$*" != '${failing}' ]`);
  if (hasSamples) mkdirSync(join(folder, 'shared/samples'), { recursive: true });
  cpSync('.ci', join(folder, 'clone/.ci'), { recursive: true });
  const { status, stdout, stderr } = spawnSync(findProgram('bash')!, [join(folder, 'clone/.ci/run')], {
    env: { PATH, ...env },
  });
  return { status, output: `${stdout}${stderr}` };
}

it('passes on a plain clone, and says that it skipped the sample tests', () => {
  const { status, output } = runScript();
  expect([status, output]).toEqual([0, expect.stringMatching(/ran npm test\n.*Skipped the sample tests/s)]);
  expect(output).not.toMatch(/test:samples|apt-get/);
});

it.each([{ hasSamples: true }, { env: { SAMPLES_DIR: '/elsewhere' } }])('runs the sample tests with %j', (options) => {
  expect(runScript(options).output).toContain('ran npm run test:samples');
  expect(runScript({ ...options, failing: 'run test:samples' }).status).toBe(1);
});

it.each([
  { uid: 0, env: {} },
  { uid: 0, env: { CI: 'false' } },
  { uid: 1000, env: { CI: 'true' } },
])('names a missing program, and installs nothing, with %j', (options) => {
  const { status, output } = runScript({ ...options, without: 'chromium' });
  expect([status, output]).toEqual([1, expect.stringContaining('not installed: chromium.')]);
  expect(output).not.toContain('ran ');
});

it('installs a missing program as root on a CI machine', () => {
  expect(runScript({ uid: 0, env: { CI: 'true' }, without: 'chromium' })).toEqual({
    status: 0,
    output: expect.stringMatching(/ran apt-get install .* chromium\n/),
  });
});
