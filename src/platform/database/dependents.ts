import { type EntityClass, EntityManager, type EntityMetadata, type EntityProperty } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { type RawBuilder, sql } from 'kysely';
import { spacedWords } from '../../domain/text.js';
import { Problem } from '../http/problem.js';
import { anyOf } from './queries.js';
import { SCOPE_COLUMNS } from './scoped-schema-generator.js';
import type { Row } from './stored.entity.js';

/** How many rows of each kind, such as `{ indicators: 3, entries: 40 }`. */
export type Counts = Record<string, number>;

const incidental = new Set<unknown>();

/** Marks bookkeeping that nobody would miss, so that a deletion does not ask about it. */
export const Incidental = (): ClassDecorator => (entity) => {
  incidental.add(entity);
};

/** Refuses a change that loses data until the caller has seen what, and repeats it with `?confirm=true`. */
export function requireConfirmation(confirm: boolean, counts: Counts, consequence = 'This would lose'): void {
  const affected = Object.entries(counts).filter(([, count]) => count > 0);
  if (confirm || affected.length === 0) return;
  const list = affected.map(([kind, count]) => `${spacedWords(kind)} (${count})`);
  throw new Problem('confirmation_required', `${consequence}: ${list.join(', ')}. Repeat it with ?confirm=true.`, {
    wouldLose: Object.fromEntries(affected),
  });
}

const camelCase = (name: string): string => name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

type Condition = RawBuilder<unknown>;

/** Finds what hangs under a row by following the foreign keys, so a parent need not know its children. */
@Injectable()
export class Dependents {
  constructor(private readonly em: EntityManager) {}

  /** What deleting these rows would delete too, and, as `linksFrom...`, what would stay but be unlinked. */
  async count(entity: EntityClass<Row>, ids: readonly string[]): Promise<Counts> {
    const root = this.em.getMetadata().get(entity);
    const deleted = new Map<EntityMetadata, Condition>([[root, anyOf('id', ids)]]);
    const unlinked = new Map<EntityMetadata, Condition>();
    // Breadth first: the loop also visits what it adds, and each table is counted by its shortest path.
    for (const [parent, condition] of deleted) {
      for (const { child, key, refersTo } of this.referencesTo(parent, condition)) {
        if (key.deleteRule === 'cascade' && !deleted.has(child)) deleted.set(child, refersTo);
        if (key.deleteRule === 'set null') unlinked.set(child, refersTo);
      }
    }
    const counted = (prefix: string, [{ tableName }, condition]: [EntityMetadata, Condition]): Condition =>
      sql`(select count(*)::int from ${sql.table(tableName)} where ${condition}) as ${sql.id(camelCase(prefix + tableName))}`;
    const columns = [
      ...[...deleted]
        .filter(([meta]) => meta !== root && !incidental.has(meta.class))
        .map((table) => counted('', table)),
      ...[...unlinked].filter(([meta]) => !deleted.has(meta)).map((table) => counted('links_from_', table)),
    ];
    if (columns.length === 0) return {};
    const { rows } = await sql<Counts>`select ${sql.join(columns)}`.execute(this.em.getKysely());
    return rows[0] ?? {};
  }

  async confirmDeletion(entity: EntityClass<Row>, id: string, confirm: boolean): Promise<void> {
    if (!confirm) requireConfirmation(false, await this.count(entity, [id]));
  }

  /** Whether anything at all refers to one of these rows. */
  async exist(entity: EntityClass<Row>, ids: readonly string[]): Promise<boolean> {
    const references = this.referencesTo(this.em.getMetadata().get(entity), anyOf('id', ids));
    if (references.length === 0) return false;
    const selects = references.map(
      ({ child, refersTo }) => sql`select from ${sql.table(child.tableName)} where ${refersTo}`,
    );
    return (await sql`${sql.join(selects, sql` union all `)} limit 1`.execute(this.em.getKysely())).rows.length > 0;
  }

  private referencesTo(
    parent: EntityMetadata,
    condition: Condition,
  ): { child: EntityMetadata; key: EntityProperty; refersTo: Condition }[] {
    const columnsOf = ({ props }: EntityMetadata): string[] => props.flatMap(({ fieldNames }) => fieldNames);
    return [...this.em.getMetadata().getAll().values()].flatMap((child) =>
      child.relations
        .filter(({ targetMeta }) => !child.abstract && targetMeta?.class === parent.class)
        .map((key) => {
          // With the scope column, as in the foreign key itself, or its index would be of no use.
          const scope = SCOPE_COLUMNS.filter(
            (column) => columnsOf(child).includes(column) && columnsOf(parent).includes(column),
          ).slice(0, 1);
          const list = (names: string[]): Condition => sql.join([...scope, ...names].map((name) => sql.id(name)));
          return {
            child,
            key,
            refersTo: sql`(${list(key.fieldNames)}) in (select ${list(key.referencedColumnNames)} from ${sql.table(parent.tableName)} where ${condition})`,
          };
        }),
    );
  }
}
