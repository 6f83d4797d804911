import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MikroORM } from '@mikro-orm/postgresql';
import 'reflect-metadata';
import { migrate } from '../../platform/database/migrate.js';
import { ormOptions } from '../../platform/database/orm-options.js';
import { startEmbeddedPostgres } from '../../platform/embedded/embedded-postgres.js';
import { PACKAGE_ROOT } from '../../platform/package-info.js';

// Applies the migrations to a scratch database and compares it with the entities.
// Given a name, it writes the difference as a new migration. With --check it fails if there is one.

async function compare(orm: MikroORM, name: string): Promise<number> {
  if (name === '--check') {
    const drift = (await orm.schema.getUpdateSchemaSQL({ wrap: false })).trim();
    if (drift) console.error(`The entities differ from the migrations. Run: npm run migration -- <name>\n\n${drift}`);
    return drift ? 1 : 0;
  }
  const { fileName } = await orm.migrator.create(join(PACKAGE_ROOT, 'migrations'), false, false, name);
  console.log(fileName ? `Wrote migrations/${fileName}` : 'The migrations already match the entities.');
  return 0;
}

const name = process.argv[2] ?? '';
if (!/^(--check|[a-z]\w*)$/i.test(name)) {
  console.error('Usage: npm run migration -- <name_of_change> | --check');
  process.exit(1);
}

const folder = mkdtempSync(join(tmpdir(), 'plumbline-schema-'));
const server = await startEmbeddedPostgres(folder);
let exitCode: number;
try {
  await migrate(server.url);
  const orm = await MikroORM.init(ormOptions(server.url));
  exitCode = await compare(orm, name).finally(() => orm.close());
} finally {
  await server.stop();
  rmSync(folder, { recursive: true });
}
process.exit(exitCode);
