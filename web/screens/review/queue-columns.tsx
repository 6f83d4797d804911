import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/types.js';
import { coded, inFigures, inMoney, NONE, onDay, periodName } from '../../locale/index.js';
import { asReported, kindInWords, partsInWords } from '../../parts/figures.js';
import { RichText } from '../../parts/rich-text.js';
import type { Column } from '../../parts/table.js';
import type { Awaiting } from './deciding.js';

export const nameOf = ({ indicator, entry, subject, date }: Awaiting): string =>
  indicator
    ? `${coded(indicator)}${entry?.site ? ` (${entry.site})` : ''}, ${onDay(date)}`
    : `${subject ?? 'Expense'}, ${onDay(date)}`;

export function subjectOf({ indicator, entry, expense, subject, logframeId }: Awaiting): ReactNode {
  if (!indicator)
    return (
      <>
        {subject ?? 'Unassigned'}
        <small>{['Expense', expense?.reference].filter(Boolean).join(' · ')}</small>
        <div className="soft">
          <RichText sanitised={expense?.description ?? null} />
        </div>
      </>
    );
  return (
    <>
      <Link to="/logframes/$logframeId/indicators/$indicatorId" params={{ logframeId, indicatorId: indicator.id }}>
        {coded(indicator)}
      </Link>
      {entry?.site && <strong> · {entry.site}</strong>}
      <small>{kindInWords(indicator)}</small>
      {entry?.comment && <small className="reason">{entry.comment}</small>}
    </>
  );
}

function beside({ indicator, entry }: Awaiting, figure?: number | null, text?: string | null): ReactNode {
  if (!indicator) return null;
  const notes = [entry?.site && 'all sites', indicator.accumulation === 'running' && 'total so far'];
  return figure == null ? (
    <span className="wraps">{text ?? NONE}</span>
  ) : (
    <>
      {inFigures(figure, indicator.measure)}
      <small>{notes.filter(Boolean).join(', ')}</small>
    </>
  );
}

const OVERLAP_WORDS = {
  covered_by_total: 'A figure for the whole period includes it, so it would not be added',
  covers_others: 'It would count in place of other entries of the period',
  with_and_without_site: 'The period has figures with a site and with none, which are not added',
};

function reportedIn({ indicator, entry, expense, period, rate, overlaps = [] }: Awaiting): ReactNode {
  if (!entry || !indicator) return expense && <strong>{inMoney(expense.amount, expense.currency)}</strong>;
  const { measure } = indicator;
  return (
    <>
      <strong className={measure === 'qualitative' ? 'wraps' : undefined}>{asReported(entry, measure)}</strong>
      <small className="wraps">{partsInWords(entry.breakdown, measure)}</small>
      {rate != null && entry.value === null && <small>{inFigures(rate, measure)}</small>}
      {overlaps.map((overlap) => (
        <small key={overlap} className="wraps doubt">
          {OVERLAP_WORDS[overlap]}
        </small>
      ))}
      {period?.actual != null && (
        <small className="wraps">{inFigures(period.actual, measure)} is approved already</small>
      )}
    </>
  );
}

const whenOf = ({ period, date, entry }: Schemas['AwaitingReviewDto']): ReactNode => (
  <>
    {period ? periodName(period) : onDay(date)}
    {period && !entry?.periodId && <small>{onDay(date)}</small>}
    {entry && !period && <small className="doubt">in no period</small>}
  </>
);

export const FIGURE_COLUMNS: Column<Awaiting>[] = [
  { heading: 'Period', look: 'tight', cell: whenOf },
  { heading: 'Reported', look: 'figure', cell: reportedIn },
  { heading: 'Target', look: 'figure', cell: (item) => beside(item, item.period?.target, item.period?.targetText) },
  {
    heading: 'Last period',
    look: 'figure',
    cell: (item) => beside(item, item.previousPeriod?.actual, item.previousPeriod?.actualText),
  },
];
