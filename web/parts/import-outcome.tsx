import type { ReactElement, ReactNode } from 'react';
import type { Schemas } from '../api/types.js';
import { counted, inFull } from '../locale/index.js';

type Job = Schemas['ImportDto'];

const NOUNS = {
  projects: ['project'],
  results: ['result'],
  indicators: ['indicator'],
  periods: ['period'],
  entries: ['reported figure'],
  budgetLines: ['budget line'],
  expenses: ['expense'],
} as const;

const CHECK_EVERY_MS = 400;

export const untilFinished = (job?: Job): number | false => (job?.finishedAt ? false : CHECK_EVERY_MS);

export const contentsOf = ({ counts }: Job): string =>
  (Object.keys(NOUNS) as (keyof typeof NOUNS)[])
    .filter((things) => counts[things] > 0)
    .map((things) => counted(counts[things], NOUNS[things][0]))
    .join(', ') || 'nothing';

/** Only where the import touches what is already there, which must never come as a surprise. */
export const overwritesOf = ({ changes: { created, updated, deleted } }: Job): string | null =>
  updated + deleted > 0
    ? `It updates what is already here: ${inFull(created)} added, ${inFull(updated)} changed, ${inFull(deleted)} deleted.`
    : null;

export const JobProgress = ({ job, doing }: { job?: Job; doing: string }): ReactElement => (
  <div className="job" role="status">
    {job?.status === 'queued' ? 'Waiting for its turn…' : doing}
    <progress aria-label={doing} max={100} value={job?.progress || undefined} />
  </div>
);

export const Warnings = ({ job: { warnings } }: { job: Job }): ReactNode =>
  warnings.length > 0 && (
    <details>
      <summary>{counted(warnings.length, 'note')} on how it was read</summary>
      {warnings.map(({ where, message }, index) => (
        <p key={index} className="caution">
          <strong>{where}.</strong> {message}
        </p>
      ))}
    </details>
  );

export const Faults = ({ job: { faults } }: { job: Job }): ReactNode =>
  faults.map(({ sheet, row, column, message }, index) => (
    <p key={index} className="caution">
      <strong>{[sheet, `row ${row}`, column].filter(Boolean).join(', ')}:</strong> {message}
    </p>
  ));
