import { type EntityClass, EntityManager, type EntityMetadata } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { type RawBuilder, sql } from 'kysely';
import { Problem } from '../http/problem.js';
import type { Row } from './stored.entity.js';

/** How many rows of each kind, such as `{ indicators: 3, entries: 40 }`. */
export type Counts = Record<string, number>;

const incidental = new Set<unknown>();

/** Marks bookkeeping that nobody would miss, so that a deletion does not ask about it. */
export const Incidental = (): ClassDecorator => (entity) => {
  incidental.add(entity);
};

/** Refuses a change that loses data until the caller has seen what, and repeats it with `?confirm=true`. */
export function requireConfirmation(confirm: boolean, counts: Counts, consequence = 'This would also delete'): void {
  const affected = Object.entries(counts).filter(([, count]) => count > 0);
  if (confirm || affected.length === 0) return;
  const list = affected.map(([kind, count]) => `${kind.replace(/\B(?=[A-Z])/g, ' ').toLowerCase()} (${count})`);
  throw new Problem('confirmation_required', `${consequence}: ${list.join(', ')}. Repeat it with ?confirm=true.`, {
    wouldLose: Object.fromEntries(affected),
  });
}

/** Counts what hangs under a row by following the foreign keys, so a parent need not know its children. */
@Injectable()
export class Dependents {
  constructor(private readonly em: EntityManager) {}

  async count(entity: EntityClass<Row>, ids: readonly string[]): Promise<Counts> {
    const root = this.em.getMetadata().get(entity);
    const all = [...this.em.getMetadata().getAll().values()].filter((meta) => !meta.abstract);
    const reached = new Map<EntityMetadata, RawBuilder<unknown>>([[root, sql`id = any(${ids}::uuid[])`]]);
    // Breadth first: the loop also visits what it adds, and each table is counted by its shortest path.
    for (const [parent, condition] of reached) {
      for (const child of all) {
        const key = child.relations.find(
          (prop) => prop.targetMeta?.class === parent.class && prop.deleteRule === 'cascade',
        );
        if (!key || reached.has(child)) continue;
        const parentIds = sql`select id from ${sql.table(parent.tableName)} where ${condition}`;
        reached.set(child, sql`${sql.ref(key.fieldNames.join())} in (${parentIds})`);
      }
    }
    const columns = [...reached]
      .filter(([meta]) => meta !== root && !incidental.has(meta.class))
      .map(([{ tableName }, condition]) => {
        const kind = tableName.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
        return sql`(select count(*)::int from ${sql.table(tableName)} where ${condition}) as ${sql.id(kind)}`;
      });
    if (columns.length === 0) return {};
    const { rows } = await sql<Counts>`select ${sql.join(columns)}`.execute(this.em.getKysely());
    return rows[0] ?? {};
  }

  async confirmDeletion(entity: EntityClass<Row>, id: string, confirm: boolean): Promise<void> {
    if (!confirm) requireConfirmation(false, await this.count(entity, [id]));
  }
}
