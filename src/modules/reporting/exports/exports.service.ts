import { PassThrough, Readable } from 'node:stream';
import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { inTreeOrder } from '../../../domain/result-tree.js';
import { progressCsv } from '../../../formats/csv/write-progress.js';
import { EXTENSION_NAMESPACE } from '../../../formats/iati/extension.js';
import { iatiActivity } from '../../../formats/iati/write-activity.js';
import type { Exported } from '../../../formats/native/exported.js';
import { TableWriter, XLSX_TYPE } from '../../../formats/workbook/table-writer.js';
import { asCsv, entryTemplate, expenseTemplate } from '../../../formats/workbook/template-sheets.js';
import { writeDonorWorkbook } from '../../../formats/workbook/write-workbook.js';
import { element, startTag, xmlLines } from '../../../formats/xml/write-xml.js';
import { Rows } from '../../../platform/database/rows.js';
import { Transactions } from '../../../platform/database/transactions.js';
import { invalidFields } from '../../../platform/http/problem.js';
import type { LogframeScope, OrganisationScope } from '../../identity/access/scope.js';
import { BudgetLine } from '../../planning/budgets/lines/budget-line.entity.js';
import { Indicator } from '../../planning/indicators/indicator.entity.js';
import { Logframe } from '../../planning/logframes/logframe.entity.js';
import { Result } from '../../planning/results/result.entity.js';
import { DimensionsService } from '../../workspace/organisations/dimensions/dimensions.service.js';
import { Organisation } from '../../workspace/organisations/organisation.entity.js';
import { VisibleLogframes } from '../portfolio/visible-logframes.js';
import type { ProgressQuery } from '../progress/progress.dto.js';
import { checkRange } from '../progress/progress.service.js';
import type { ExportQuery, OrganisationExportQuery, ReadySheetQuery } from './export.dto.js';
import type { LogframeSnapshot } from './logframe-snapshot.js';
import { RecordsReader } from './records-reader.js';
import { SnapshotReader } from './snapshot-reader.js';

export interface ExportFile {
  name: string;
  extension: string;
  mediaType: string;
  content: Readable | string;
}

const CSV = { extension: 'csv', mediaType: 'text/csv; charset=utf-8' };
const XML = { extension: 'xml', mediaType: 'application/xml; charset=utf-8' };

const CHUNK_LENGTH = 64 * 1024;

/** Gathers small pieces into chunks. Each is made only once the client has taken the one before. */
async function* inChunks(pieces: AsyncIterable<string> | Iterable<string>): AsyncGenerator<string> {
  let chunk = '';
  for await (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

const streamOf = (pieces: AsyncIterable<string> | Iterable<string>): Readable =>
  Readable.from(inChunks(pieces), { objectMode: false });

function workbook(name: string, fill: (writer: TableWriter) => Promise<void>): ExportFile {
  const content = new PassThrough();
  TableWriter.open(content)
    .then((writer) => fill(writer).then(() => writer.finish()))
    .catch((error: unknown) => content.destroy(error as Error));
  return { name, content, extension: 'xlsx', mediaType: XLSX_TYPE };
}

@Injectable()
export class ExportsService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly transactions: Transactions,
    private readonly snapshots: SnapshotReader,
    private readonly records: RecordsReader,
    private readonly visible: VisibleLogframes,
    private readonly dimensions: DimensionsService,
  ) {}

  async ofLogframe(scope: LogframeScope, query: ExportQuery): Promise<ExportFile> {
    checkRange(query);
    const { format, asOf, from } = query;
    const { logframeId } = scope;
    const name = `${(await this.rows.get(Logframe, { id: logframeId })).name.slice(0, 80)} ${asOf}`;
    if (format === 'csv')
      return { name, ...CSV, content: streamOf(progressCsv(await this.snapshots.figures(logframeId, asOf, from))) };
    if (format === 'iati')
      return this.iatiFile(name, await this.rows.get(Organisation, { id: scope.organisationId }), [logframeId], query);
    const [snapshot, exported] = await this.read(logframeId, query);
    return workbook(name, (writer) => writeDonorWorkbook(writer, snapshot, exported));
  }

  async ofOrganisation(scope: OrganisationScope, query: OrganisationExportQuery): Promise<ExportFile> {
    checkRange(query);
    const { asOf, programId, includePrivate } = query;
    const organisation = await this.rows.get(Organisation, { id: scope.organisationId });
    const logframes = (await this.visible.in(scope, programId)).filter(
      ({ isPrivate, inPortfolio }) => inPortfolio && (includePrivate || !isPrivate),
    );
    return this.iatiFile(
      `${organisation.name.slice(0, 80)} ${asOf}`,
      organisation,
      logframes.map(({ id }) => id),
      query,
    );
  }

  async readySheet({ organisationId, logframeId }: LogframeScope, { format }: ReadySheetQuery): Promise<ExportFile> {
    const { name: title, currency } = await this.rows.get(Logframe, { id: logframeId });
    const name = `${title.slice(0, 80)} to fill in`;
    const entries = entryTemplate(
      await this.indicatorsInOrder(logframeId),
      (await this.dimensions.catalogue(organisationId)).dimensions,
    );
    if (format === 'csv') return { name, ...CSV, content: asCsv(entries) };
    const expenses = expenseTemplate(
      await this.em.find(BudgetLine, { logframeId }, { orderBy: { id: 'asc' } }),
      currency,
    );
    return workbook(name, (writer) => writer.add(entries).then(() => writer.add(expenses)));
  }

  private async indicatorsInOrder(logframeId: string): Promise<Indicator[]> {
    const options = { orderBy: { position: 'asc', id: 'asc' } } as const;
    const byResult = Map.groupBy(await this.em.find(Indicator, { logframeId }, options), ({ resultId }) => resultId);
    return inTreeOrder(await this.em.find(Result, { logframeId }, options)).flatMap(({ id }) => byResult.get(id) ?? []);
  }

  private read(logframeId: string, { asOf, from }: ProgressQuery): Promise<[LogframeSnapshot, Exported]> {
    return this.transactions.snapshot(async () => {
      const snapshot = await this.snapshots.read(logframeId, asOf, from);
      return [snapshot, await this.records.read(snapshot)];
    });
  }

  private iatiFile(name: string, organisation: Organisation, logframeIds: string[], days: ProgressQuery): ExportFile {
    const missing = [
      ...(organisation.iatiIdentifier
        ? []
        : [
            {
              field: 'organisation.iatiIdentifier',
              message: 'is required for an IATI file; an admin can set it with PATCH on the organisation',
            },
          ]),
      ...(logframeIds.length > 0
        ? []
        : [
            {
              field: 'organisation.projects',
              message:
                'must include one with a logframe that is in the portfolio, and that is not private unless includePrivate is set',
            },
          ]),
    ];
    if (missing.length > 0) throw invalidFields(missing);
    return { name, ...XML, content: streamOf(this.iatiLines(logframeIds, days)) };
  }

  /** One logframe at a time is in memory, each read in a short snapshot of its own, so a slow client holds no connection. */
  private async *iatiLines(logframeIds: string[], days: ProgressQuery): AsyncGenerator<string> {
    const root = element('iati-activities', {
      version: '2.03',
      'generated-datetime': new Date().toISOString(),
      ...EXTENSION_NAMESPACE,
    });
    yield `<?xml version="1.0" encoding="UTF-8"?>\n${startTag(root)}\n`;
    for (const logframeId of logframeIds) {
      const activity = await this.transactions.read(async () => {
        const [snapshot, exported] = await this.read(logframeId, days);
        return iatiActivity(snapshot, exported, await this.identifierOf(snapshot));
      });
      yield* xmlLines(activity, ' ');
    }
    yield '</iati-activities>\n';
  }

  /** The project's first logframe has the project's identifier. It stays the same from one export to the next. */
  private async identifierOf({ organisation, project, logframe }: LogframeSnapshot): Promise<string> {
    const identifier = project.iatiIdentifier ?? `${String(organisation.iatiIdentifier)}-${project.id}`;
    const earlier = await this.em.count(Logframe, { projectId: project.id, trashedAt: null, id: { $lt: logframe.id } });
    return earlier > 0 ? `${identifier}-${logframe.id}` : identifier;
  }
}
