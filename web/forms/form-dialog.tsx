import type { ReactNode } from 'react';
import { showDialog } from '../parts/dialogs.js';
import { Form, type FormProps, type Submission } from './form.js';

interface Options<Values, Outcome> extends Omit<FormProps<Values>, 'onSubmit' | 'onCancel'> {
  title: string;
  onSubmit: (submission: Submission<Values>) => Promise<Outcome>;
}

/** A form in a dialog, which closes once it is submitted. It ends with the outcome, or undefined if it is cancelled. */
export const formDialog = <Values, Outcome = unknown>({
  title,
  onSubmit,
  ...form
}: Options<Values, Outcome>): Promise<Outcome | undefined> =>
  showDialog<Outcome>(title, (close) => (
    <Form<Values> {...form} onSubmit={(submission) => onSubmit(submission).then(close)} onCancel={() => close()} />
  ));

interface Question {
  title: string;
  intro: ReactNode;
  action: string;
  danger?: boolean;
  /** It runs before the dialog closes, so that a failure is shown there. */
  onYes?: () => Promise<unknown>;
}

export const askFirst = async ({ onYes, ...question }: Question): Promise<boolean> =>
  (await formDialog({ ...question, fields: [], onSubmit: async () => (await onYes?.(), true) })) ?? false;
