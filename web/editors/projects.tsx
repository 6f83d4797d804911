import { refreshAnswers, write } from '../api/queries.js';
import { request } from '../api/requests.js';
import type { Field } from '../forms/fields.js';
import { formDialog } from '../forms/form-dialog.js';

const NAMES = new Intl.DisplayNames('en', { type: 'currency' });

export const CURRENCIES = Intl.supportedValuesOf('currency').map(
  (code) => [code, `${code} · ${NAMES.of(code) ?? code}`] as const,
);

export const CURRENCY = {
  name: 'currency',
  label: 'Currency',
  options: CURRENCIES,
  required: true,
} as const satisfies Field;

type Named = { name: string; currency: string };

/** A project with its first logframe. It ends with the logframe's id. */
export const newProjectDialog = (organisationId: string): Promise<string | undefined> =>
  formDialog<Named & { private: boolean }, string>({
    title: 'New project',
    fields: [
      { name: 'name', label: 'Name of the project', required: true },
      { ...CURRENCY, hint: 'That of its budget.' },
      { name: 'private', label: 'Private', kind: 'flag', hint: 'Only its team and the admins can see it.' },
    ],
    initial: { currency: 'USD' },
    action: 'Create project',
    async onSubmit({ values: { currency, ...project }, key }) {
      const { id: projectId } = await request(
        'post',
        '/organisations/{organisationId}/projects',
        { organisationId },
        project,
        { key },
      );
      const logframe = { name: project.name, currency };
      const { id } = await request('post', '/projects/{projectId}/logframes', { projectId }, logframe, {
        key: `${key}-logframe`,
      });
      void refreshAnswers();
      return id;
    },
  });

export const newLogframeDialog = (projectId: string, name = ''): Promise<string | undefined> =>
  formDialog<Named, string>({
    title: 'New logframe',
    fields: [{ name: 'name', label: 'Name of the logframe', required: true }, CURRENCY],
    initial: { name, currency: 'USD' },
    action: 'Create logframe',
    onSubmit: async ({ values, key }) =>
      (await write('post', '/projects/{projectId}/logframes', { projectId }, values, { key })).id,
  });
