import type { ReactElement, ReactNode } from 'react';
import { FLAG_MEANINGS, type ProgressFlag } from '../../src/domain/arithmetic/flags.js';
import { ACCUMULATION_NOTES, NIL_WORDS, unitWithPer } from '../../src/formats/figure-notes.js';
import type { Schemas } from '../api/types.js';
import { atTime, capitalised, inFull, NONE } from '../locale/index.js';

export { Meter } from '../../src/charts/meter.js';
export { StatusBadge } from '../../src/charts/status-badge.js';

type Kind = Pick<Schemas['IndicatorDto'], 'measure' | 'accumulation' | 'direction' | 'unit' | 'per'>;
type Reported = Pick<Schemas['PartDto'], 'value' | 'numerator' | 'denominator'> & {
  nil?: boolean;
  text?: string | null;
};
type Reviewed = Pick<Schemas['EntryDto'], 'status' | 'returnReason' | 'reviewedByName' | 'reviewedAt'>;

/** How to read an indicator's figures, such as "people · running total". */
export function kindInWords(kind: Kind): string {
  if (kind.measure === 'qualitative') return 'in words';
  const { measure, accumulation, direction } = kind;
  const notes = [measure !== 'number' && measure, unitWithPer(kind), ACCUMULATION_NOTES[accumulation]];
  return [...notes, direction === 'decrease' && 'lower is better'].filter(Boolean).join(' · ');
}

/** What someone reported, just as they gave it. */
export function asReported({ value, numerator, denominator, nil, text }: Reported, measure: Kind['measure']): string {
  if (nil) return NIL_WORDS;
  const figure = value == null ? null : inFull(value) + (measure === 'percentage' ? '%' : '');
  if (denominator == null) return figure ?? text ?? NONE;
  const fraction = `${numerator == null ? '' : `${inFull(numerator)} `}of ${inFull(denominator)}`;
  return figure ? `${figure} (${fraction})` : fraction;
}

export const partsInWords = (parts: Schemas['PartDto'][] | null | undefined, measure: Kind['measure']): string =>
  (parts ?? []).map((part) => `${Object.values(part.categories).join(', ')}: ${asReported(part, measure)}`).join(' · ');

export const Flags = ({ flags }: { flags: readonly ProgressFlag[] }): ReactNode =>
  flags.map((flag) => (
    <p key={flag} className="caution">
      {FLAG_MEANINGS[flag]}
    </p>
  ));

export const personName = (name: string | null): string => name ?? 'A revoked API key';

export const ReviewBadge = ({ status }: Pick<Reviewed, 'status'>): ReactElement => (
  <span className={`badge ${status}`}>{status === 'submitted' ? 'Awaiting review' : capitalised(status)}</span>
);

/** Who approved or returned it, beside the figure. */
export const ReviewState = ({
  of: { status, returnReason, reviewedByName, reviewedAt },
}: {
  of: Reviewed;
}): ReactElement => (
  <>
    <ReviewBadge status={status} />
    {reviewedAt && <small>{`by ${personName(reviewedByName)}, ${atTime(reviewedAt)}`}</small>}
    {returnReason && <small className="reason">{returnReason}</small>}
  </>
);
