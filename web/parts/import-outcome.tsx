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
    ? `It updates what is already here. Counting each result, indicator, period and figure, ${inFull(created)} are added, ${inFull(updated)} changed and ${inFull(deleted)} removed.`
    : null;

export const JobProgress = ({ job, doing }: { job?: Job; doing: string }): ReactElement => (
  <div className="job" role="status">
    {job?.status === 'queued' ? 'Waiting for its turn…' : doing}
    <progress aria-label={doing} max={100} value={job?.progress || undefined} />
  </div>
);

/** The service's advice to programs, on which option to set. Here the screen offers what it can. */
const withoutOptions = (text: string): string =>
  text
    .replace(/; the \w+ option settles that|, or (set|name it with) the \w+ option|, which the \w+ option settles/g, '')
    .split(/(?<=\.) (?=[A-Z])/)
    .filter((sentence, index) => index === 0 || !/\boptions?\b/.test(sentence))
    .join(' ');

export const errorOf = ({ error }: Job): string =>
  withoutOptions(error ?? '')
    .replace(/^answers\[".*?"\]/, 'The answer')
    .replace(/^mapping\.\S+/, 'A change to the sheet');

/** These change or remove a figure, so they are not folded away with the rest. */
const WEIGHTY = [
  'rows_removed',
  'kind_changed',
  'entry_replaced',
  'targets_taken_as_totals',
  'perhaps_same_project',
  'same_name',
];

const MAX_WEIGHTY_SHOWN = 8;

const Note = ({ where, message }: Job['warnings'][number]): ReactElement => (
  <p className="caution">
    <strong>{where}.</strong> {withoutOptions(message)}
  </p>
);

export function WeightyWarnings({ job }: { job: Job }): ReactElement {
  const all = job.warnings.filter(({ code }) => WEIGHTY.includes(code));
  return (
    <>
      {all.slice(0, MAX_WEIGHTY_SHOWN).map((warning, index) => (
        <Note key={index} {...warning} />
      ))}
      {all.length > MAX_WEIGHTY_SHOWN && (
        <p className="caution">The notes list {inFull(all.length - MAX_WEIGHTY_SHOWN)} more.</p>
      )}
    </>
  );
}

export const Warnings = ({ job: { warnings } }: { job: Job }): ReactNode =>
  warnings.length > 0 && (
    <details>
      <summary>{counted(warnings.length, 'note')} on how it was read</summary>
      {warnings.map((warning, index) => (
        <Note key={index} {...warning} />
      ))}
    </details>
  );

export const Faults = ({ job: { faults } }: { job: Job }): ReactNode =>
  faults.map(({ sheet, row, column, message }, index) => (
    <p key={index} className="caution">
      <strong>{[sheet, `row ${row}`, column].filter(Boolean).join(', ')}:</strong> {message}
    </p>
  ));
