import { Link, useNavigate } from '@tanstack/react-router';
import { type ReactElement, useEffect, useState } from 'react';
import { refreshAnswers, useRead } from '../../api/queries.js';
import { request } from '../../api/requests.js';
import { atTime } from '../../locale/index.js';
import { FileDrop } from '../../parts/file-drop.js';
import { contentsOf, errorOf, Faults, JobProgress, untilFinished, Warnings } from '../../parts/import-outcome.js';
import { announce } from '../../parts/messages.js';
import { PagedTable } from '../../parts/paged.js';
import { useOrganisation } from '../../parts/scope.js';
import { NotOffered, Screen, Section } from '../../parts/screen.js';
import { Loaded, Notice } from '../../parts/states.js';
import { useView } from '../../parts/view.js';
import { choicesOf, forgetChoices, type Job } from './choices.js';
import { Reading } from './reading.js';
import './import.css';

const outcomeOf = ({ status, finishedAt }: Job): string =>
  !finishedAt ? 'Under way' : status === 'failed' ? 'Failed' : 'Imported';

function Upload(): ReactElement {
  const [{ organisationId }, [, changeView]] = [useOrganisation(), useView()];
  async function upload(file: File): Promise<void> {
    const { id } = await request(
      'post',
      '/organisations/{organisationId}/imports',
      { organisationId },
      { file, dryRun: true },
      { asForm: true },
    );
    forgetChoices();
    changeView({ id, page: undefined });
  }
  return (
    <Screen title="Import a logframe" about="You see how it is read, and nothing is stored until you confirm.">
      <FileDrop
        label="Drop your file here, or choose it"
        hint="Excel (.xlsx), Word (.docx), CSV or IATI XML, up to 50 MB"
        maxMegabytes={50}
        onFile={upload}
      />
      <Section title="Earlier imports">
        <PagedTable
          label="Imports"
          path="/organisations/{organisationId}/imports"
          params={{ organisationId, pageSize: 10, dryRun: false }}
          empty="Nothing has been imported yet."
          columns={[
            {
              heading: 'File',
              cell: ({ id, fileName }) => (
                <Link to="." search={{ id }}>
                  {fileName}
                </Link>
              ),
            },
            { heading: 'When', look: 'tight', cell: ({ createdAt }) => atTime(createdAt) },
            { heading: 'Outcome', look: 'tight', cell: outcomeOf },
            { heading: 'It holds', cell: contentsOf },
          ]}
        />
      </Section>
    </Screen>
  );
}

const Guesses = ({ job: { questions = [] } }: { job: Job }): ReactElement | false =>
  questions.length > 0 && (
    <Section
      title="What was guessed"
      about="The indicators that rest on these are flagged until someone confirms them."
    >
      {questions.map(({ id, message, choices }) => (
        <p key={id} className="caution">
          {message} <strong>Assumed: {choices[0]?.label}</strong>
        </p>
      ))}
    </Section>
  );

function Imported({ job }: { job: Job }): ReactElement {
  const [{ organisationId }, [{ opens }], navigate] = [useOrganisation(), useView(), useNavigate()];
  const [isDone, logframeId] = [
    job.status === 'succeeded',
    job.logframeIds.length === 1 ? job.logframeIds[0] : undefined,
  ];
  const words = `Imported ${contentsOf(job)}.`;
  useEffect(() => {
    if (!isDone || !opens) return;
    void refreshAnswers();
    if (!logframeId) return;
    announce(words);
    void navigate({ to: '/logframes/$logframeId', params: { logframeId }, replace: true });
  }, [isDone, opens, logframeId, words, navigate]);
  if (!job.finishedAt) return <JobProgress job={job} doing="Importing…" />;
  return (
    <>
      <Notice tone={isDone ? 'good' : 'bad'}>
        <p>{isDone ? words : errorOf(job)}</p>
        {logframeId && (
          <Link to="/logframes/$logframeId" params={{ logframeId }}>
            Open it
          </Link>
        )}
        {isDone && !logframeId && (
          <Link to="/organisations/$organisationId" params={{ organisationId }}>
            See the projects
          </Link>
        )}
      </Notice>
      <Faults job={job} />
      {isDone && <Guesses job={job} />}
      <Warnings job={job} />
    </>
  );
}

/** An answer or a correction that cannot be followed leaves nothing to show, so the reading before it stays. */
const isRefused = ({ status, mapping, preview }: Job): boolean => status === 'failed' && !mapping && !preview?.length;

/** A dry run has its preview and questions as soon as it has read the file, and the rest once it has tried the write. */
function toShow(job: Job, lastFinished: Job): Job {
  const { id, status, error, errorCode, finishedAt, preview, questions } = job;
  if (isRefused(job)) return { ...lastFinished, id, status, error, errorCode };
  return !finishedAt && preview?.length ? { ...lastFinished, preview, questions } : lastFinished;
}

function Opened({ id }: { id: string }): ReactElement {
  const { organisationId } = useOrganisation();
  const query = useRead(
    '/organisations/{organisationId}/imports/{id}',
    { organisationId, id },
    { poll: untilFinished, keepShown: true },
  );
  const [lastFinished, setLastFinished] = useState<Job>();
  const { data } = query;
  if (data?.dryRun && data.finishedAt && data !== lastFinished && !(lastFinished && isRefused(data)))
    setLastFinished(data);
  return (
    <Screen
      title={`Import ${query.data?.fileName ?? ''}`.trim()}
      actions={
        <Link to="." search={{}} className="button">
          Choose another file
        </Link>
      }
    >
      <Loaded from={[query]}>
        {(job) => {
          if (!job.dryRun) return <Imported job={job} />;
          if (!lastFinished) return <JobProgress job={job} doing="Reading the file…" />;
          if (isRefused(lastFinished) && choicesOf(id).uploadId === id) return <Imported job={lastFinished} />;
          return <Reading job={toShow(job, lastFinished)} importId={id} />;
        }}
      </Loaded>
    </Screen>
  );
}

export function Import(): ReactElement {
  const [{ may }, [{ id }]] = [useOrganisation(), useView()];
  if (!may('administer')) return <NotOffered title="Import a logframe" who="the organisation’s admins" />;
  return id ? <Opened id={id} /> : <Upload />;
}
