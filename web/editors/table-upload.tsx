import { type ReactElement, useState } from 'react';
import { refreshAnswers, useRead } from '../api/queries.js';
import { download, request } from '../api/requests.js';
import type { Schemas } from '../api/types.js';
import { Button } from '../parts/button.js';
import { showDialog } from '../parts/dialogs.js';
import { FileDrop } from '../parts/file-drop.js';
import { Choice } from '../parts/filters.js';
import {
  contentsOf,
  errorOf,
  Faults,
  JobProgress,
  overwritesOf,
  untilFinished,
  Warnings,
  WeightyWarnings,
} from '../parts/import-outcome.js';
import { Loaded, Notice } from '../parts/states.js';

type Kind = 'entries' | 'expenses';
type Options = Schemas['ImportOptionsDto'];

const SETTINGS = [
  [
    'mode',
    'Figures that are there already',
    [
      ['', 'Keep them, and add these'],
      ['replace', 'Replace those of the same day and site'],
    ],
  ],
  [
    'decimalMark',
    'Numbers',
    [
      ['', 'As the file shows'],
      ['.', '1,234.5'],
      [',', '1.234,5'],
    ],
  ],
  [
    'dateOrder',
    'Dates',
    [
      ['', 'As the file shows'],
      ['dmy', 'Day first'],
      ['mdy', 'Month first'],
    ],
  ],
] as const;

function Job({
  logframeId,
  id,
  onConfirm,
}: {
  logframeId: string;
  id: string;
  onConfirm: () => Promise<void>;
}): ReactElement {
  return (
    <Loaded from={[useRead('/logframes/{logframeId}/imports/{id}', { logframeId, id }, { poll: untilFinished })]}>
      {(job) => {
        if (!job.finishedAt) return <JobProgress job={job} doing={job.dryRun ? 'Checking the file…' : 'Importing…'} />;
        if (job.status === 'failed')
          return (
            <>
              <Notice tone="bad">{errorOf(job)}</Notice>
              <Faults job={job} />
            </>
          );
        return (
          <>
            <Notice tone={job.dryRun ? undefined : 'good'}>
              <p role="status">
                {job.dryRun ? `${job.fileName} holds` : 'Imported'} {contentsOf(job)}. {overwritesOf(job)}
              </p>
              {job.dryRun && (
                <Button look="primary" onPress={onConfirm}>
                  Import
                </Button>
              )}
            </Notice>
            <WeightyWarnings job={job} />
            <Warnings job={job} />
          </>
        );
      }}
    </Loaded>
  );
}

function TableUpload({ logframeId, kind }: { logframeId: string; kind: Kind }): ReactElement {
  const [id, setId] = useState<string>();
  const [options, setOptions] = useState<Options>({});
  async function start(body: Schemas['CreateImportDto']): Promise<void> {
    setId((await request('post', '/logframes/{logframeId}/imports', { logframeId }, body, { asForm: true })).id);
  }
  return (
    <>
      <p>
        One row for each {kind === 'entries' ? 'figure' : 'expense'}, in Excel or CSV. It is checked first, and nothing
        is stored until you confirm.{' '}
        <Button
          look="quiet"
          onPress={() => download('/logframes/{logframeId}/imports/template', { logframeId, format: 'xlsx' })}
        >
          Download a template
        </Button>
      </p>
      <div className="filters">
        {SETTINGS.filter(([name]) => name !== 'mode' || kind === 'entries').map(([name, label, choices]) => (
          <Choice
            key={name}
            label={label}
            options={choices}
            value={options[name] ?? ''}
            onChange={(value) => {
              setOptions({ ...options, [name]: value || undefined });
              setId(undefined);
            }}
          />
        ))}
      </div>
      <FileDrop
        label="Drop the table here, or choose it"
        hint="Up to 50 MB"
        maxMegabytes={50}
        onFile={(file) => start({ file, options, dryRun: true })}
      />
      {id && <Job logframeId={logframeId} id={id} onConfirm={() => start({ sourceImportId: id })} />}
    </>
  );
}

export async function uploadTableDialog(logframeId: string, kind: Kind): Promise<void> {
  await showDialog(`Upload a table of ${kind}`, () => <TableUpload logframeId={logframeId} kind={kind} />, {
    wide: true,
  });
  await refreshAnswers();
}
