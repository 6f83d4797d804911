import type { EntityClass, EntityManager, FilterQuery } from '@mikro-orm/postgresql';
import { chunksOf } from '../../../../platform/chunks.js';
import { bulkInsert } from '../../../../platform/database/bulk-insert.js';
import type { Dependents } from '../../../../platform/database/dependents.js';
import { compareIds, ImportableRow, type Row } from '../../../../platform/database/stored.entity.js';
import { AuditRecord } from '../../../identity/audit/audit-record.entity.js';
import { Activity } from '../../../planning/activities/activity.entity.js';
import { Expense } from '../../../planning/budgets/expenses/expense.entity.js';
import { BudgetLine } from '../../../planning/budgets/lines/budget-line.entity.js';
import { FormulaOperand } from '../../../planning/indicators/formulas/formula-operand.entity.js';
import { Indicator } from '../../../planning/indicators/indicator.entity.js';
import { Period } from '../../../planning/indicators/periods/period.entity.js';
import { Logframe } from '../../../planning/logframes/logframe.entity.js';
import { Assumption } from '../../../planning/notes/assumptions/assumption.entity.js';
import { Result } from '../../../planning/results/result.entity.js';
import { Project } from '../../../workspace/projects/project.entity.js';
import { Entry } from '../../entries/entry.entity.js';
import type { ChangeCounts } from '../import.entity.js';

/** Parents before children. */
const INSERT_ORDER: EntityClass<Row>[] = [
  Project,
  Logframe,
  Result,
  Indicator,
  Period,
  Entry,
  FormulaOperand,
  Assumption,
  Activity,
  BudgetLine,
  Expense,
  AuditRecord,
];

const FLUSH_AT = 2000;
const ROWS_PER_FLUSH = 250;

const classOf = <T extends Row>(row: T): EntityClass<T> => row.constructor;

/** Gathers an import's writes into batches. New rows go in in bulk; changes go through entities, and so are audited. */
export class ChangeQueue {
  readonly counts: ChangeCounts = { created: 0, updated: 0, deleted: 0 };
  /** The places of what was deleted because the file no longer has it. */
  readonly removed = new Set<string>();
  private inserts: Row[] = [];
  private edits = new Map<Row, object>();

  constructor(
    private readonly em: EntityManager,
    private readonly dependents: Dependents,
  ) {}

  /** Whether anything has changed can be told by comparing this before and after. */
  get total(): number {
    return this.counts.created + this.counts.updated + this.counts.deleted;
  }

  /** Rows to compare with. They are outside the unit of work, which would otherwise grow with the file. */
  read<T extends Row>(entity: EntityClass<T>, where: FilterQuery<NoInfer<T>>): Promise<T[]> {
    return this.em.find(entity, where, { disableIdentityMap: true }).then((rows) => rows.sort(compareIds));
  }

  insert<T extends Row>(row: T): T {
    if (row instanceof ImportableRow) this.counts.created++;
    this.inserts.push(row);
    return row;
  }

  edit<T extends ImportableRow>(row: T, changes: Partial<T>): void {
    const alters = (fields: object = {}): boolean => Object.keys(fields).some((field) => field !== 'imported');
    if (alters(changes) && !alters(this.edits.get(row))) this.counts.updated++;
    this.edits.set(Object.assign(row, changes), { ...this.edits.get(row), ...changes });
  }

  /** Deletes those rows, all of one kind, that nothing hangs under. Returns the others. */
  async deleteChildless<T extends Row>(rows: readonly T[]): Promise<T[]> {
    const [first] = rows;
    if (!first) return [];
    await this.flush();
    const isChildless = async (some: readonly T[]): Promise<boolean> =>
      !(await this.dependents.exist(
        classOf(first),
        some.map(({ id }) => id),
      ));
    const kept = new Set<T>();
    if (!(await isChildless(rows))) for (const row of rows) if (!(await isChildless([row]))) kept.add(row);
    const doomed = rows.filter((row) => !kept.has(row));
    await this.withManaged(doomed, (managed) => this.em.remove(managed));
    this.counts.deleted += doomed.length;
    return [...kept];
  }

  async flushIfLarge(): Promise<void> {
    if (this.inserts.length + this.edits.size >= FLUSH_AT) await this.flush();
  }

  async flush(): Promise<void> {
    const { inserts, edits } = this;
    [this.inserts, this.edits] = [[], new Map<Row, object>()];
    for (const entity of INSERT_ORDER)
      await bulkInsert(
        this.em,
        entity,
        inserts.filter((row) => classOf(row) === entity),
      );
    const changesById = new Map(Array.from(edits, ([{ id }, changes]) => [id, changes]));
    await this.withManaged([...edits.keys()], (managed) => Object.assign(managed, changesById.get(managed.id)));
  }

  private async withManaged(rows: readonly Row[], change: (managed: Row) => void): Promise<void> {
    for (const [entity, same] of Map.groupBy(rows, classOf)) {
      for (const chunk of chunksOf(same, ROWS_PER_FLUSH)) {
        for (const managed of await this.em.find(entity, { id: { $in: chunk.map(({ id }) => id) } })) change(managed);
        await this.em.flush();
        this.em.clear();
      }
    }
  }
}
