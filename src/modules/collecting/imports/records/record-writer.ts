import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { NAME_MAX } from '../../../../domain/limits.js';
import { quoteAll, shorten } from '../../../../domain/text.js';
import { partHeading } from '../../../../formats/categories.js';
import { type ColumnReport, countPlan } from '../../../../formats/plan.js';
import type { Fault, RecordRow, RecordTable, RecordTables } from '../../../../formats/sheets/records/read-records.js';
import { columnLetters } from '../../../../formats/sheets/sheet.js';
import { Warnings } from '../../../../formats/warnings.js';
import { chunksOf, mapInSlices } from '../../../../platform/chunks.js';
import { bulkInsert } from '../../../../platform/database/bulk-insert.js';
import { figure, queries } from '../../../../platform/database/queries.js';
import { Rows } from '../../../../platform/database/rows.js';
import { Events } from '../../../../platform/events/events.js';
import { Problem } from '../../../../platform/http/problem.js';
import { Revisions } from '../../../identity/access/revisions.js';
import { may } from '../../../identity/access/roles.js';
import { ScopeResolver } from '../../../identity/access/scope-resolver.js';
import type { Caller, LogframeScope } from '../../../identity/access/scope.js';
import { AuditTrail } from '../../../identity/audit/audit-trail.js';
import { Expense } from '../../../planning/budgets/expenses/expense.entity.js';
import { BudgetLine } from '../../../planning/budgets/lines/budget-line.entity.js';
import { Indicator } from '../../../planning/indicators/indicator.entity.js';
import { Period } from '../../../planning/indicators/periods/period.entity.js';
import { Logframe } from '../../../planning/logframes/logframe.entity.js';
import { onArrival } from '../../../planning/logframes/review/review-rules.js';
import { ReviewRequested } from '../../../planning/logframes/review/review.events.js';
import type { ReviewedRow } from '../../../planning/logframes/review/reviewed.entity.js';
import { DimensionsService } from '../../../workspace/organisations/dimensions/dimensions.service.js';
import { Entry } from '../../entries/entry.entity.js';
import type { Import } from '../import.entity.js';
import { digestOfRecord, KnownRecords } from './duplicates.js';
import { type OtherColumn, RecordBuilder, type RecordTargets, type ReportError } from './record-builder.js';

const MAX_LISTED_FAULTS = 1000;
const ROWS_AT_A_TIME = 2000;

const cellOf = ({ sheet, row, column }: Omit<Fault, 'message'>): string =>
  `${sheet && `Sheet "${sheet}", `}row ${row}${column && `, column ${column}`}`;

function refusal(faults: Fault[], total: number): Partial<Import> {
  const first = faults.slice(0, 3).map((fault) => `${cellOf(fault)}: ${fault.message}`);
  return {
    status: 'failed',
    progress: 0,
    errorCode: 'invalid_rows',
    faults,
    error: `Nothing was imported. The table has ${total} ${total === 1 ? 'fault' : 'faults'}. ${first.join(' ')}`,
  };
}

function reportRecordColumns(table: RecordTable, others: OtherColumn[]): ColumnReport[] {
  return table.headings.flatMap((heading, index) => {
    const other = others[index];
    const field = Object.entries(table.indexes).find(([, position]) => position === index)?.[0];
    const readAs =
      field ??
      (other
        ? 'dimension' in other
          ? `category of ${other.dimension}`
          : partHeading(other.categories, other.field)
        : null);
    return heading
      ? [
          {
            sheet: table.sheet,
            headerRow: table.headerRow,
            column: columnLetters(index),
            heading: shorten(heading, NAME_MAX),
            readAs,
          },
        ]
      : [];
  });
}

/** Adds a table of entries or expenses to a logframe, inside the caller's transaction, which is undone if it has faults. */
@Injectable()
export class RecordWriter {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly revisions: Revisions,
    private readonly resolver: ScopeResolver,
    private readonly dimensions: DimensionsService,
    private readonly events: Events,
    private readonly audit: AuditTrail,
  ) {}

  async write(
    job: Import,
    { tables, rows }: RecordTables,
    onProgress: (share: number) => Promise<void>,
  ): Promise<Partial<Import>> {
    const scope = await this.scopeOf(job);
    const targets = await this.targetsOf(scope);
    const [builder, known, warnings] = [
      new RecordBuilder(targets),
      await this.knownIn(scope.logframeId),
      new Warnings(),
    ];
    const others = tables.map(({ kind, headings, indexes }) =>
      headings.map((heading, index) =>
        kind === 'entry' && !Object.values(indexes).includes(index) ? builder.otherColumn(heading) : null,
      ),
    );
    const columns = tables.flatMap((table, index) => reportRecordColumns(table, others[index] ?? []));
    const ignored = columns.filter(({ readAs }) => readAs === null).map(({ heading }) => heading);
    if (ignored.length > 0)
      warnings.at('The table').warn('columns_ignored', `These columns were not read: ${quoteAll(ignored)}.`);

    const { logframe } = targets;
    const state = { logframeId: logframe.id, ...onArrival(scope) };
    const faults: Fault[] = [];
    const added = {
      entry: [] as Pick<ReviewedRow, 'id' | 'date'>[],
      expense: [] as Pick<ReviewedRow, 'id' | 'date'>[],
    };
    let [faultCount, repeated, done] = [0, 0, 0];

    const check = (row: RecordRow): ReviewedRow | null => {
      const { kind, sheet, indexes } = tables[row.table] as RecordTable;
      const reportError: ReportError = (column, message) => {
        const index = typeof column === 'string' ? indexes[column] : column;
        if (++faultCount <= MAX_LISTED_FAULTS)
          faults.push({
            sheet,
            row: row.row,
            column: index === undefined ? '' : columnLetters(index),
            message: `${message}.`,
          });
      };
      for (const [index, message] of row.faults ?? []) reportError(index, message);
      const record = builder.build(row, kind, others[row.table] ?? [], reportError);
      if (!record?.date) return null;
      const uploadDigest = digestOfRecord(record);
      if (known.claim(uploadDigest)) return (repeated++, null);
      if (logframe.lockedThrough && record.date <= logframe.lockedThrough)
        reportError('date', `${record.date} is locked: the logframe is closed through ${logframe.lockedThrough}`);
      if (known.hasOtherFigureFor(record)) {
        warnings
          .at(cellOf({ sheet, row: row.row, column: '' }))
          .warn(
            'beside_earlier_entry',
            'That indicator already has another entry for this day and site. This one is added beside it, not in its place.',
          );
      }
      return Object.assign(kind === 'entry' ? new Entry() : new Expense(), record, { ...state, uploadDigest });
    };

    for (const chunk of chunksOf(rows, ROWS_AT_A_TIME)) {
      const fresh = await mapInSlices(chunk, check);
      await onProgress((done += chunk.length) / rows.length);
      if (faultCount > 0) continue;
      const [entries, expenses] = [
        fresh.filter((row) => row instanceof Entry),
        fresh.filter((row) => row instanceof Expense),
      ];
      await bulkInsert(this.em, Entry, entries);
      await bulkInsert(this.em, Expense, expenses);
      added.entry.push(...entries.map(({ id, date }) => ({ id, date })));
      added.expense.push(...expenses.map(({ id, date }) => ({ id, date })));
    }
    if (faultCount > 0) return { ...refusal(faults, faultCount), columns, warnings: warnings.list() };

    if (repeated > 0)
      warnings
        .at('The table')
        .warn('already_recorded', `Rows that the logframe already holds were not added again (${repeated}).`);
    const counts = { ...countPlan([]), entries: added.entry.length, expenses: added.expense.length };
    const created = counts.entries + counts.expenses;
    if (created > 0)
      this.audit.record(logframe, { action: 'import', after: { importId: job.id, fileName: job.fileName, ...counts } });
    for (const kind of ['entry', 'expense'] as const) {
      if (state.status === 'submitted' && added[kind].length > 0)
        await this.events.emit(new ReviewRequested(scope, kind, added[kind]));
    }
    return {
      counts,
      columns,
      changes: { created, updated: 0, deleted: 0 },
      logframeIds: [logframe.id],
      warnings: warnings.list(),
    };
  }

  /** The role is looked up again, since it may have been lost while the job waited. */
  private async scopeOf({ logframeId, userId, apiKeyId }: Import): Promise<LogframeScope> {
    await this.revisions.raise(logframeId ?? '');
    const caller: Caller = userId
      ? { kind: 'user', id: userId, sessionId: userId }
      : { kind: 'key', id: apiKeyId ?? '' };
    const { scope } = await this.resolver.resolve(caller, { kind: 'logframe', id: logframeId ?? '' });
    if (!scope || !may(scope, 'enter'))
      throw new Problem('forbidden', 'Whoever sent the file may no longer record in this logframe.');
    return { ...scope, caller } as LogframeScope;
  }

  private async targetsOf({ organisationId, logframeId }: LogframeScope): Promise<RecordTargets> {
    const detached = { disableIdentityMap: true };
    return {
      logframe: await this.rows.get(Logframe, { id: logframeId }),
      indicators: await this.em.find(Indicator, { logframeId }, detached),
      periods: await this.em.find(Period, { logframeId, label: { $ne: null } }, detached),
      lines: await this.em.find(BudgetLine, { logframeId }, detached),
      catalogue: await this.dimensions.catalogue(organisationId),
    };
  }

  private async knownIn(logframeId: string): Promise<KnownRecords> {
    const db = queries<{ entries: Entry; expenses: Expense }>(this.em);
    const common = ['date', 'status', 'uploadDigest'] as const;
    const entries = db
      .selectFrom('entries')
      .select([
        ...common,
        'indicatorId',
        'site',
        'text',
        'breakdown',
        figure('value'),
        figure('numerator'),
        figure('denominator'),
      ]);
    const expenses = db
      .selectFrom('expenses')
      .select([...common, 'amount', 'currency', 'budgetLineId', 'reference', 'description']);
    const known = new KnownRecords();
    for await (const row of entries.where('logframeId', '=', logframeId).stream(ROWS_AT_A_TIME)) known.add(row);
    for await (const row of expenses.where('logframeId', '=', logframeId).stream(ROWS_AT_A_TIME)) known.add(row);
    return known;
  }
}
