import { useNavigate } from '@tanstack/react-router';
import type { ReactElement } from 'react';
import { item } from '../../api/item.js';
import { useAll, write } from '../../api/queries.js';
import { request } from '../../api/requests.js';
import type { Schemas } from '../../api/types.js';
import { CURRENCY, newLogframeDialog } from '../../editors/projects.js';
import { AddButton } from '../../forms/add-button.js';
import { deleteDialog, editDialog } from '../../forms/changing.js';
import { capitalised, dayOrNone, inFull, NONE } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { RichText } from '../../parts/rich-text.js';
import { useLogframe } from '../../parts/scope.js';
import { Facts, Section } from '../../parts/screen.js';
import { startAfresh } from './leaving.js';

const TO_THE_TRASH = 'It goes to the trash, under Organisation, and can be restored for 30 days.';

export function AboutProject(): ReactElement {
  const { project, projectId, organisationId, may } = useLogframe();
  const programs = useAll('/organisations/{organisationId}/programs', { organisationId, sort: 'name' }).data ?? [];
  const { name, description, start, end, programId, iatiIdentifier, version } = project;
  const isAdmin = may('administer');
  const edit = (): Promise<unknown> =>
    editDialog(`Edit ${name}`, {
      row: project,
      item: item('/projects/{projectId}', { projectId }),
      fields: [
        { name: 'name', label: 'Name', required: true },
        { name: 'start', label: 'From', kind: 'day', half: true },
        { name: 'end', label: 'To', kind: 'day', half: true },
        { name: 'description', label: 'Description', kind: 'rich' },
        isAdmin && {
          name: 'programId',
          label: 'Programme',
          half: true,
          options: programs.map((program) => [program.id, program.name]),
        },
        isAdmin && { name: 'iatiIdentifier', label: 'IATI identifier', half: true },
        isAdmin && {
          name: 'private',
          label: 'Private',
          kind: 'flag',
          hint: 'Only its team and the admins can see it.',
        },
      ],
    });
  const remove = (): Promise<boolean> =>
    deleteDialog({
      name,
      consequence: TO_THE_TRASH,
      item: {
        remove: ({ confirm }) =>
          request('delete', '/projects/{projectId}', { projectId, confirm }, undefined, { version }),
      },
    });
  return (
    <Section title="Project" actions={<Button onPress={edit}>Edit the project</Button>}>
      <Facts
        facts={[
          ['Name', name],
          ['From', dayOrNone(start)],
          ['To', dayOrNone(end)],
          ['Programme', programs.find(({ id }) => id === programId)?.name ?? NONE],
          ['Seen by', project.private ? 'Its team' : 'Every member'],
          ['IATI identifier', iatiIdentifier ?? NONE],
        ]}
      />
      <RichText sanitised={description} />
      {isAdmin && (
        <div className="actions start">
          <Button onPress={() => remove().then(startAfresh)}>Delete the project</Button>
        </div>
      )}
    </Section>
  );
}

export function AboutLogframe(): ReactElement {
  const [{ logframe, logframeId, projectId }, navigate] = [useLogframe(), useNavigate()];
  const { name, description, currency, levels, tolerance, inPortfolio, version } = logframe;
  const open = (id?: string): Promise<void> | undefined =>
    id ? navigate({ to: '/logframes/$logframeId/design', params: { logframeId: id } }) : undefined;
  const edit = (): Promise<unknown> =>
    editDialog(`Edit ${name}`, {
      row: logframe,
      item: item('/logframes/{logframeId}', { logframeId }),
      fields: [
        { name: 'name', label: 'Name', required: true },
        { ...CURRENCY, half: true },
        {
          name: 'tolerance',
          label: 'Tolerance, in percent',
          kind: 'number',
          required: true,
          half: true,
          hint: 'With 15, 85% to 115% is on track.',
        },
        { name: 'levels', label: 'Levels', kind: 'lines', required: true, hint: 'One to a line, highest first.' },
        { name: 'description', label: 'Description', kind: 'rich' },
        {
          name: 'inPortfolio',
          label: 'It counts in the portfolio',
          kind: 'flag',
          hint: 'Turn it off for a draft, or a second view of the same work.',
        },
      ],
    });
  const remove = (): Promise<boolean> =>
    deleteDialog({
      name,
      consequence: TO_THE_TRASH,
      item: {
        remove: ({ confirm }) =>
          request('delete', '/logframes/{logframeId}', { logframeId, confirm }, undefined, { version }),
      },
    });
  return (
    <Section title="Logframe" actions={<Button onPress={edit}>Edit the logframe</Button>}>
      <Facts
        facts={[
          ['Name', name],
          ['Currency', currency],
          ['Levels', levels.map(capitalised).join(', ')],
          ['On track within', `${inFull(tolerance)}%`],
          ['In the portfolio', inPortfolio ? 'Yes' : 'No'],
        ]}
      />
      <RichText sanitised={description} />
      <div className="actions start">
        <AddButton<Omit<Schemas['CopyLogframeDto'], 'sourceLogframeId'>>
          title="Copy its plan"
          action="Copy"
          intro={<p>The copy has no entries or expenses. It stays out of the portfolio until you say otherwise.</p>}
          initial={{ name: `${name} (copy)`, withTargets: true, shiftYears: 0 }}
          fields={[
            { name: 'name', label: 'Name of the copy', required: true },
            { name: 'shiftYears', label: 'Move every date by this many years', kind: 'number' },
            { name: 'withTargets', label: 'Keep baselines, targets and amounts', kind: 'flag' },
          ]}
          onSubmit={async ({ values, key }) =>
            open(
              (
                await write(
                  'post',
                  '/projects/{projectId}/logframes/copy',
                  { projectId },
                  { ...values, sourceLogframeId: logframeId },
                  { key },
                )
              ).id,
            )
          }
        />
        <Button onPress={() => newLogframeDialog(projectId).then(open)}>Add another logframe</Button>
        <Button onPress={() => remove().then(startAfresh)}>Delete the logframe</Button>
      </div>
    </Section>
  );
}
