import type { ReactElement } from 'react';
import { request } from '../../api/requests.js';
import { CURRENCY } from '../../editors/projects.js';
import { askFirst, formDialog } from '../../forms/form-dialog.js';
import { counted } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { contentsOf, errorOf, Faults, JobProgress, overwritesOf, WeightyWarnings } from '../../parts/import-outcome.js';
import { useOrganisation } from '../../parts/scope.js';
import { Notice } from '../../parts/states.js';
import { useView } from '../../parts/view.js';
import { type Choices, isReused, type Job } from './choices.js';

interface Props {
  job: Job;
  isReading: boolean;
  choices: Choices;
  choose: (choices: Choices) => void;
}

function standingOf({ questions = [] }: Job): string {
  const blocking = questions.filter((question) => question.blocking).length;
  if (blocking > 0) return `Answer ${counted(blocking, 'question')} to go on.`;
  if (questions.length === 0) return 'It raises no question.';
  return `${counted(questions.length, 'guess', 'guesses')} to check. If you import now, the indicators that rest on one are flagged.`;
}

/** What the file holds, what stands in the way, and the button that imports it. */
export function Verdict({ job, isReading, choices, choose }: Props): ReactElement {
  const [{ organisationId }, [, changeView]] = [useOrganisation(), useView()];
  const project = job.counts.projects === 1 ? job.preview?.[0]?.project : undefined;
  const isBroken = job.status === 'failed' && job.errorCode !== 'needs_answers';
  const overwrites = overwritesOf(job);
  const namesake = /indicators of "(.*)", but/.exec(
    job.warnings.find(({ code }) => code === 'perhaps_same_project')?.message ?? '',
  )?.[1];

  async function rename(): Promise<void> {
    const named = await formDialog<Pick<Choices, 'name' | 'currency'>, object>({
      title: 'Name and currency',
      initial: { name: project, currency: choices.currency ?? 'USD' },
      fields: [
        {
          name: 'name',
          label: 'Name of the project',
          required: true,
          hint: 'Give that of a project that is here already to update it.',
        },
        CURRENCY,
      ],
      action: 'Use these',
      onSubmit: ({ changes }) => Promise.resolve(changes),
    });
    if (named) choose({ ...choices, ...named });
  }

  async function confirm(): Promise<void> {
    const intro = (
      <>
        <p>{overwrites}</p>
        <WeightyWarnings job={job} />
      </>
    );
    if (
      job.changes.deleted > 0 &&
      !(await askFirst({
        title: 'Remove what the file no longer has?',
        intro,
        action: 'Import and remove',
        danger: true,
      }))
    )
      return;
    const body = { sourceImportId: job.id };
    const { id } = await request('post', '/organisations/{organisationId}/imports', { organisationId }, body, {
      key: `confirm-${job.id}`,
    });
    changeView({ id, sheet: undefined, from: undefined, opens: 'yes' }, { replace: true });
  }

  return (
    <div className="verdict">
      <div className="action-bar">
        <div>
          <p>
            {project && <strong>{project} </strong>}
            {project && job.mapping && (
              <Button look="quiet" onPress={rename}>
                Change name or currency
              </Button>
            )}
          </p>
          {isReading ? (
            <JobProgress doing="Reading the file…" />
          ) : (
            <p role="status">
              {isBroken
                ? 'It cannot be imported as it is read now.'
                : `It holds ${contentsOf(job)}. ${standingOf(job)}`}
            </p>
          )}
        </div>
        <Button look="primary" onPress={confirm} disabled={isReading || job.status !== 'succeeded'}>
          Import
        </Button>
      </div>
      {isBroken && <Notice tone="bad">{errorOf(job)}</Notice>}
      <Faults job={job} />
      {overwrites && <Notice tone="caution">{overwrites}</Notice>}
      <WeightyWarnings job={job} />
      {namesake && <Button onPress={() => choose({ ...choices, name: namesake })}>Update {namesake} instead</Button>}
      {isReused(job) && (
        <Notice>
          <p>It is read by what you said about an earlier file with this layout.</p>
          <Button onPress={() => choose({ ...choices, afresh: true })}>Read it afresh</Button>
        </Notice>
      )}
    </div>
  );
}
