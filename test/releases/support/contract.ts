import { execFileSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { newSigningKey } from '../../support/own-service.js';

// Reads what a built checkout promises beside its HTTP API.

type Environment = Record<string, string>;

export interface Contract {
  /** The checksum of each migration's source, by its file name. */
  migrations: Record<string, string>;
  /** The arguments of each command, as `--help` shows them. */
  commands: Record<string, string>;
  /** Environments that are accepted, and what is read from each. The empty one gives the defaults. */
  settings: { environment: Environment; read: object }[];
  package: { bin: string[]; exports: string[]; scripts: string[] };
  clientDeclarations: string;
}

const KEY_PLACEHOLDER = '<an RSA key>';

/** The forms that a setting can take, besides the one that .env.example shows. */
const OTHER_FORMS: Record<string, string[]> = {
  PORT: ['0', '65535'],
  DATABASE_URL: ['postgresql://localhost/plumbline?sslmode=require'],
  DATABASE_POOL_SIZE: ['4', '500'],
  REDIS_URL: ['rediss://localhost'],
  PUBLIC_URL: ['http://localhost:8080/'],
  JWT_PRIVATE_KEY: [KEY_PLACEHOLDER],
  JWT_PREVIOUS_KEY: [KEY_PLACEHOLDER],
  DATA_DIR: ['data'],
  REGISTRATION: ['invite'],
  OIDC_CLIENT_SECRET: ['secret'],
  SMTP_URL: ['smtp://localhost:587?requireTLS=true'],
  CORS_ORIGINS: ['https://a.example.org, https://b.example.org'],
  TRUST_PROXY: ['true', 'false', '2', '10.0.0.0/8, ::1'],
  IDEMPOTENCY_KEY_REQUIRED: ['true'],
  METRICS_TOKEN: ['sixteen-letters!'],
  SENTRY_DSN: ['https://key@sentry.example.org/1'],
  LOG_LEVEL: ['trace', 'debug', 'warn', 'error', 'fatal', 'silent'],
};

const COMBINATIONS: Environment[] = [
  { OIDC_ISSUER: 'https://login.example.org', OIDC_CLIENT_ID: 'plumbline' },
  {
    NODE_ENV: 'production',
    DATABASE_URL: 'postgres://localhost/plumbline',
    PUBLIC_URL: 'https://mel.example.org',
    JWT_PRIVATE_KEY: KEY_PLACEHOLDER,
  },
];

const textOf = (root: string, path: string) => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');

const key = newSigningKey();

/** The settings that the checkout reads from an environment, as JSON. A key shows as an empty object. */
export async function settingsRead(root: string, environment: Environment) {
  const { readSettings } = await import(join(root, 'dist/src/platform/config/settings.js'));
  const filled = Object.entries(environment).map(([name, value]) => [name, value === KEY_PLACEHOLDER ? key : value]);
  return JSON.parse(JSON.stringify(readSettings(Object.fromEntries(filled))));
}

async function settingsOf(root: string): Promise<Contract['settings']> {
  const shown = Array.from(textOf(root, '.env.example').matchAll(/^#([A-Z_]+)="?(.*?)"?$/gm));
  const singles = shown.flatMap(([, name, example]) =>
    [example!, ...(OTHER_FORMS[name!] ?? [])]
      .filter((value) => value && !(name! in COMBINATIONS[0]!))
      .map((value) => ({ [name!]: value })),
  );
  const settings = [{ environment: {}, read: await settingsRead(root, {}) }];
  for (const environment of [...singles, ...COMBINATIONS]) {
    const all = await settingsRead(root, environment);
    settings.push({ environment, read: Object.fromEntries(Object.keys(environment).map((name) => [name, all[name]])) });
  }
  return settings;
}

export const migrationsOf = (root: string) =>
  Object.fromEntries(
    readdirSync(join(root, 'migrations')).map((file) => [file, hash('sha256', textOf(root, `migrations/${file}`))]),
  );

export function commandsOf(root: string): Contract['commands'] {
  const help = execFileSync(process.execPath, [join(root, 'bin/plumbline.js'), '--help'], { encoding: 'utf8' });
  return Object.fromEntries(Array.from(help.matchAll(/^ {2}([a-z-]+) ?(.*)$/gm), ([, name, usage]) => [name, usage]));
}

export function packageOf(root: string): Contract['package'] {
  const { bin, exports, scripts } = JSON.parse(textOf(root, 'package.json'));
  const isHook = (name: string) => /^(pre|post)/.test(name);
  return {
    bin: Object.keys(bin),
    exports: Object.keys(exports),
    scripts: Object.keys(scripts).filter((name) => !isHook(name)),
  };
}

export const contractOf = async (root: string): Promise<Contract> => ({
  migrations: migrationsOf(root),
  commands: commandsOf(root),
  settings: await settingsOf(root),
  package: packageOf(root),
  clientDeclarations: textOf(root, 'dist/client/index.d.ts'),
});
