import type { MikroORM } from '@mikro-orm/core';
import { type DatabaseSchema, type DatabaseTable, type EntityManager, SqlSchemaGenerator } from '@mikro-orm/postgresql';

/** The columns that fence rows in, narrowest first. */
export const SCOPE_COLUMNS = ['logframe_id', 'organisation_id'];

function ensureIndex(table: DatabaseTable, columnNames: string[], unique: boolean): void {
  const covered = table
    .getIndexes()
    .some(
      (index) =>
        !index.where &&
        columnNames.every((name, position) => index.columnNames[position] === name) &&
        (!unique || (index.unique && index.columnNames.length === columnNames.length)),
    );
  if (covered) return;
  const keyName = `${table.name}_${columnNames.join('_')}_${unique ? 'unique' : 'index'}`.slice(0, 63);
  const index = { keyName, columnNames, unique, constraint: unique, primary: false, composite: columnNames.length > 1 };
  table.setIndexes([...table.getIndexes(), index]);
}

/**
 * Adds two rules to the schema that the entities describe, so that no entity has to remember them:
 * a foreign key between two tables that share a scope column includes that column, which makes PostgreSQL refuse
 * a link across scopes; and every foreign key has an index.
 */
export class ScopedSchemaGenerator extends SqlSchemaGenerator {
  static override register(orm: MikroORM): void {
    orm.config.registerExtension(
      '@mikro-orm/schema-generator',
      () => new ScopedSchemaGenerator(orm.em as EntityManager),
    );
  }

  override getTargetSchema(name?: string, includeWildcardSchema?: boolean): DatabaseSchema {
    const schema = super.getTargetSchema(name, includeWildcardSchema);
    const keys = schema
      .getTables()
      .flatMap((table) => Object.values(table.getForeignKeys()).map((key) => ({ table, key })));
    for (const { table, key } of keys) {
      const target = schema.getTable(key.referencedTableName);
      const scope = SCOPE_COLUMNS.find((column) => table.hasColumn(column) && target?.hasColumn(column));
      if (!scope || !target) continue;
      // Unlinking must leave the scope column alone.
      if (key.deleteRule === 'set null') key.deleteRule = `set null (${key.columnNames.join()})`;
      key.columnNames = [scope, ...key.columnNames];
      key.referencedColumnNames = [scope, ...key.referencedColumnNames];
      ensureIndex(target, key.referencedColumnNames, true);
    }
    // Wide keys first, since their indexes serve the narrow ones too.
    keys.sort((a, b) => b.key.columnNames.length - a.key.columnNames.length);
    for (const { table, key } of keys) ensureIndex(table, key.columnNames, false);
    return schema;
  }
}
