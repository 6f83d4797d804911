import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { parse } from 'yaml';
import { readSettings, SETTING_NAMES } from '../../src/platform/config/settings.js';
import { scratchFolder } from '../support/service-process.js';

// The promises of the files in docker/, checked without a Docker engine.

const read = (path: string) => readFileSync(path, 'utf8');

const composeText = read('docker/compose.yml');
const { services, networks } = parse(composeText, { merge: true });
const stages = read('docker/Dockerfile')
  .split(/^FROM /m)
  .slice(1);
const image = stages.at(-1)!;
const imageSettings = parseEnv(/^ENV (.*)/m.exec(image)![1]!.replaceAll(' ', '\n'));

const VARIABLE = /\$\{(\w+):([?-])([^}]*)\}/g;

function makeEnv(domain: string, folder = scratchFolder()) {
  const [script, path] = [join(folder, 'make-env.sh'), join(folder, '.env')];
  copyFileSync('docker/make-env.sh', script);
  return { folder, path, status: spawnSync(script, [domain]).status };
}

it('describes every setting in .env.example', () => {
  expect(Array.from(read('.env.example').matchAll(/^#(\w+)=/gm), ([, name]) => name).sort()).toEqual(
    SETTING_NAMES.toSorted(),
  );
});

describe('the image', () => {
  it('is built in stages, runs as no root, and checks its own readiness', () => {
    expect(stages.length).toBeGreaterThan(1);
    expect(image.match(/^USER .*/gm)).toEqual(['USER node']);
    expect(image).toMatch(/^HEALTHCHECK .*\n.*\/health\/ready/m);
  });

  it("has the pg_dump of the server's version", () => {
    expect(image).toContain(`postgresql-client-${/^postgres:(\d+)/.exec(services.postgres.image)![1]} `);
  });

  it('is given only listed files, and every one that it copies', () => {
    const rules = read('.dockerignore').match(/^[^#\n]+/gm)!;
    expect([rules[0], rules.at(-1)]).toEqual(['*', '**/.env']);
    const copied = Array.from(stages.join('').matchAll(/^COPY (?!--from|\. )(.*) \S+$/gm), ([, names]) => names!);
    expect(rules).toEqual(
      expect.arrayContaining(copied.flatMap((names) => names.split(' ')).map((name) => `!${name}`)),
    );
  });
});

describe('the compose file', () => {
  it('publishes only the proxy, which cannot reach the stores and hides the metrics', () => {
    expect(Object.keys(services).filter((name) => services[name].ports)).toEqual(['proxy']);
    expect([services.postgres.networks, services.redis.networks]).toEqual([['back'], ['back']]);
    expect(services.proxy.networks).not.toContain('back');
    expect(networks.back.internal).toBe(true);
    expect(read('docker/Caddyfile')).toMatch(/^\trespond \/metrics\* 404$/m);
  });

  it('has no default for a password, key or token', () => {
    const secrets = Array.from(composeText.matchAll(VARIABLE)).filter(([, name]) =>
      /(PASSWORD|KEY|SECRET|TOKEN)$/.test(name!),
    );
    const required = new Set(secrets.filter(([, , kind]) => kind === '?').map(([, name]) => name));
    expect(required).toEqual(new Set(['POSTGRES_PASSWORD', 'DATABASE_PASSWORD', 'REDIS_PASSWORD', 'JWT_PRIVATE_KEY']));
    expect(secrets.filter(([, , kind, fallback]) => kind === '-' && fallback)).toEqual([]);
  });

  it('keeps a copy running', () => {
    expect(services.app.deploy.replicas).toBe('${COPIES:-1}');
    expect(Object.keys(services).filter((name) => services[name].restart !== 'unless-stopped')).toEqual([]);
  });

  it('passes on every setting', () => {
    expect(Object.keys({ ...imageSettings, ...services.app.environment })).toEqual(
      expect.arrayContaining(SETTING_NAMES),
    );
  });
});

describe('make-env.sh', () => {
  let folder: string;
  let path: string;
  beforeAll(() => {
    ({ folder, path } = makeEnv('mel.example.org'));
  });

  it('privately writes all that production needs', () => {
    expect(statSync(path).mode & 0o777).toBe(0o600);
    const given = parseEnv(read(path));
    const missing = Array.from(composeText.matchAll(VARIABLE)).filter(
      ([, name, kind]) => kind === '?' && !given[name!],
    );
    expect(missing).toEqual([]);
    const filled = Object.entries<string>(services.app.environment).map(([name, value]) => [
      name,
      value.replace(VARIABLE, (_all, variable) => given[variable] ?? ''),
    ]);
    expect(readSettings({ ...imageSettings, ...Object.fromEntries(filled) })).toMatchObject({
      NODE_ENV: 'production',
      PUBLIC_URL: 'https://mel.example.org',
      REGISTRATION: 'invite',
      TRUST_PROXY: 1,
    });
  });

  it('never replaces passwords, and refuses what is not a domain', () => {
    const first = read(path);
    expect(makeEnv('other.example.org', folder).status).toBe(1);
    expect(read(path)).toBe(first);
    expect(makeEnv('https://mel.example.org').status).toBe(1);
  });
});
