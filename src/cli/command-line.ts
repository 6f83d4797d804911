import { existsSync } from 'node:fs';
import { readSettings, type Settings } from '../platform/config/settings.js';
import { OperatorError } from '../platform/operator-error.js';
import { VERSION } from '../platform/package-info.js';

interface Command {
  summary: string;
  usage?: string;
  /** Loaded only when it is run, so that `--help` and a bad setting answer at once. */
  load(): Promise<{ run: (settings: Settings, args: string[]) => Promise<void> }>;
}

const COMMANDS = new Map<string, Command>([
  ['serve', { summary: 'Migrate the database and run the service.', load: () => import('./serve.command.js') }],
  [
    'demo',
    {
      summary: 'The same, with a made-up programme loaded. Not in production.',
      load: () => import('./demo/demo.command.js'),
    },
  ],
  ['migrate', { summary: 'Migrate the database, and stop.', load: () => import('./migrate.command.js') }],
  [
    'backup',
    {
      usage: '<folder>',
      summary: 'Save the database and the generated signing key in a new folder. The service may be running.',
      load: () => import('./backup/backup.command.js'),
    },
  ],
  [
    'restore',
    {
      usage: '<folder> [--overwrite]',
      summary: 'Check a backup and bring it back. Stop the service first. Only --overwrite replaces existing data.',
      load: () => import('./backup/restore.command.js'),
    },
  ],
  [
    'drill',
    {
      summary: 'Back up, restore to a scratch server and compare every table. The service may be running.',
      load: () => import('./backup/drill.command.js'),
    },
  ],
  [
    'create-admin',
    {
      usage: '--email <address> --organisation <name or id> [--name <name>]',
      summary: 'Make someone an admin of a new or an existing organisation. A new account gets a generated password.',
      load: async () => ({ run: (await import('./accounts.command.js')).createAdmin }),
    },
  ],
  [
    'deactivate-user',
    {
      usage: '--email <address>',
      summary: 'Shut an account out at once. What it recorded stays.',
      load: async () => ({ run: (await import('./accounts.command.js')).setActive(false) }),
    },
  ],
  [
    'reactivate-user',
    {
      usage: '--email <address>',
      summary: 'Let it log in again.',
      load: async () => ({ run: (await import('./accounts.command.js')).setActive(true) }),
    },
  ],
]);

const help = (): string =>
  [
    `Plumbline ${VERSION}: a monitoring, evaluation and learning backend.`,
    '',
    'Usage: plumbline <command>',
    '',
    ...Array.from(COMMANDS, ([name, { summary, usage = '' }]) => `  ${`${name} ${usage}`.trim()}\n      ${summary}`),
    '',
    'Settings come from the environment, or from a .env file in this folder. With none, the service listens on',
    '127.0.0.1:3000 and runs a PostgreSQL of its own. They are in the package’s .env.example.',
  ].join('\n');

export async function runCommandLine([name = '--help', ...args]: string[]): Promise<void> {
  if (name === '--version' || name === 'help' || [name, ...args].some((arg) => ['--help', '-h'].includes(arg))) {
    console.log(name === '--version' ? VERSION : help());
    return;
  }
  const command = COMMANDS.get(name);
  if (!command) throw new OperatorError(`There is no command "${name}". See plumbline --help.`);
  if (!command.usage && args.length > 0)
    throw new OperatorError(`"${name}" takes no arguments; settings come from the environment. See plumbline --help.`);
  if (existsSync('.env')) process.loadEnvFile('.env');
  const settings = readSettings(process.env);
  await (await command.load()).run(settings, args);
}
