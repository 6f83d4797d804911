import { Injectable } from '@nestjs/common';
import { Explanation } from '../../../../domain/arithmetic/explanation/explain.js';
import { type Reason, REASONS } from '../../../../domain/arithmetic/explanation/reasons.js';
import { Standings } from '../../../../domain/arithmetic/standings.js';
import { compareDays, type Day } from '../../../../domain/days.js';
import { Transactions } from '../../../../platform/database/transactions.js';
import { notFound } from '../../../../platform/http/problem.js';
import type { LogframeScope } from '../../../identity/access/scope.js';
import { type EntryRow, ProgressReader } from '../progress-reader.js';
import type { AsOfQuery } from '../progress.dto.js';
import { presentStanding } from '../progress.presenter.js';
import { type ExplanationDto, LISTED_ENTRIES, type UncountedEntryDto } from './explanation.dto.js';

/** For an entry that never reached the arithmetic. */
function whyUnseen({ status, date }: EntryRow, asOf: Day): Reason {
  if (status !== 'approved') return status === 'returned' ? 'returned' : 'awaiting_review';
  return date > asOf ? 'after_as_of' : 'has_formula';
}

@Injectable()
export class ExplanationService {
  constructor(
    private readonly transactions: Transactions,
    private readonly reader: ProgressReader,
  ) {}

  async explain({ logframeId }: LogframeScope, id: string, { asOf }: AsOfQuery): Promise<ExplanationDto> {
    const [indicators, entries] = await this.transactions.snapshot(
      async () =>
        [
          await this.reader.indicators({ logframeIds: [logframeId], indicatorIds: [id] }),
          await this.reader.everyEntry(logframeId, id),
        ] as const,
    );
    const found = indicators.find((candidate) => candidate.id === id);
    if (!found) throw notFound('indicator');
    // The same reports, as rows that say which entry each is.
    const indicator = { ...found, reports: entries.filter(({ status }) => status === 'approved') };
    const explanation = new Explanation(new Standings(indicators, asOf), indicator);

    const fates = explanation.fates();
    const counted: EntryRow[] = [];
    const notCounted: UncountedEntryDto[] = [];
    for (const entry of entries.toSorted((a, b) => compareDays(a.date, b.date))) {
      const { reason, inOverall } = fates.get(entry) ?? { reason: whyUnseen(entry, asOf), inOverall: false };
      if (reason) notCounted.push({ ...entry, reason, inOverall, detail: REASONS[reason] });
      else counted.push(entry);
    }
    return {
      ...presentStanding(indicator, explanation.progress),
      asOf,
      steps: explanation.steps(),
      basis: explanation.basis,
      counted: counted.slice(-LISTED_ENTRIES),
      countedTotal: counted.length,
      notCounted: notCounted.slice(-LISTED_ENTRIES),
      notCountedTotal: notCounted.length,
      operands: explanation.operands(),
    };
  }
}
