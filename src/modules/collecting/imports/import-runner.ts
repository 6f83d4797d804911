import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { today } from '../../../domain/days.js';
import { FormatError } from '../../../formats/format-error.js';
import { FilePieces } from '../../../platform/database/file-pieces.js';
import { Transactions } from '../../../platform/database/transactions.js';
import { toProblem } from '../../../platform/http/problem.filter.js';
import { type Attempt, Jobs, type Queue } from '../../../platform/jobs/jobs.js';
import { ErrorReporter } from '../../../platform/logging/error-reporter.js';
import { Import, ImportFile, type ImportStatus } from './import.entity.js';
import { readOffThread } from './reading/read-off-thread.js';
import { RecordWriter } from './records/record-writer.js';
import { PlanWriter } from './writing/plan-writer.js';

export const IMPORT_QUEUE: Queue<{ importId: string }> = {
  name: 'import',
  // The heartbeat is how the job of a copy that was killed comes to run again.
  options: { retryLimit: 3, retryDelay: 1, retryBackoff: true, heartbeatSeconds: 10, expireInSeconds: 3600 },
};

const UNFINISHED = { $in: ['queued', 'running'] satisfies ImportStatus[] };

/** Reading is this much of the progress bar, and writing is the rest. */
const READING_SHARE = 40;

type Outcome = Partial<Import>;

/** Thrown to undo a table with faults, or a dry run, which does all that a real one does so that it tells the same story. */
class Undone extends Error {
  constructor(readonly outcome: Outcome) {
    super('The import was undone.');
  }
}

/** The fault to report, or null if another attempt may do better. */
function faultOf(error: unknown, { isLast }: Attempt): { code: string; message: string } | null {
  if (error instanceof FormatError) return error;
  const problem = toProblem(error);
  return isLast || (problem.status < 500 && problem.code !== 'conflict') ? problem : null;
}

@Injectable()
export class ImportRunner implements OnModuleInit {
  private readonly logger = new Logger(ImportRunner.name);

  constructor(
    private readonly em: EntityManager,
    private readonly transactions: Transactions,
    private readonly jobs: Jobs,
    private readonly files: FilePieces,
    private readonly plans: PlanWriter,
    private readonly records: RecordWriter,
    private readonly reporter: ErrorReporter,
  ) {}

  onModuleInit(): void {
    this.jobs.handle(IMPORT_QUEUE, ({ importId }, attempt) => this.run(importId, attempt));
  }

  private async run(id: string, attempt: Attempt): Promise<void> {
    const job = await this.em.findOne(Import, { id, status: UNFINISHED });
    if (!job) return;
    try {
      await this.readAndWrite(job);
    } catch (error) {
      if (error instanceof Undone) return this.transactions.write({}, () => this.finish(id, error.outcome));
      const fault = faultOf(error, attempt);
      if (!fault) throw error;
      if (fault.code === 'internal_error') {
        this.logger.error({ err: error, importId: id }, 'An import failed');
        this.reporter.report(error, { importId: id });
      }
      await this.transactions.write({}, () =>
        this.finish(id, { status: 'failed', error: fault.message, errorCode: fault.code }),
      );
    }
  }

  private async readAndWrite(job: Import): Promise<void> {
    const { id, organisationId, logframeId, userId, apiKeyId, options, fileName } = job;
    const report = this.progressReporter(id);
    await report(0);
    const request = {
      bytes: await this.files.load(ImportFile, { ownerId: id }),
      name: fileName,
      options,
      today: today(),
    };
    const onRead = (share: number): Promise<void> => report(share * READING_SHARE);
    const onWritten = (share: number): Promise<void> => report(READING_SHARE + share * (99 - READING_SHARE));
    const content = logframeId
      ? await readOffThread('records', request, onRead)
      : await readOffThread('plan', request, onRead);

    await this.transactions.write({ userId, apiKeyId, organisationId }, async () => {
      const written =
        'projects' in content
          ? await this.plans.write(job, content, onWritten)
          : await this.records.write(job, content, onWritten);
      const outcome: Outcome = {
        status: 'succeeded',
        progress: 100,
        ...written,
        warnings: [...content.warnings, ...(written.warnings ?? [])],
      };
      if (job.dryRun || outcome.status === 'failed') throw new Undone({ ...outcome, logframeIds: [] });
      await this.finish(id, outcome);
    });
  }

  /** Writes outside the import's transaction, where others can see it. */
  private progressReporter(id: string): (percent: number) => Promise<void> {
    const outside = this.em.fork();
    let reported = -Infinity;
    return async (percent) => {
      if (percent < reported + 2) return;
      reported = Math.floor(percent);
      await outside.nativeUpdate(Import, { id, status: UNFINISHED }, { status: 'running', progress: reported });
    };
  }

  /** In the same transaction as the data, so that an import is never both done and due to run again. */
  private async finish(id: string, outcome: Outcome): Promise<void> {
    await this.em.nativeUpdate(Import, { id, status: UNFINISHED }, { ...outcome, finishedAt: new Date() });
    await this.em.nativeDelete(ImportFile, { ownerId: id });
  }
}
