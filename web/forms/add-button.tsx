import type { ReactElement } from 'react';
import { Button } from '../parts/button.js';
import { formDialog } from './form-dialog.js';
import type { FormProps } from './form.js';

interface Props<Values> extends Omit<FormProps<Values>, 'action' | 'onCancel'> {
  /** The words of the button, and the title of its dialog. */
  title: string;
  action?: string;
  look?: 'primary' | 'quiet';
  label?: string;
}

export const AddButton = <Values,>({ look, label, action = 'Add', ...form }: Props<Values>): ReactElement => (
  <Button look={look} label={label} onPress={() => formDialog({ ...form, title: label ?? form.title, action })}>
    {form.title}
  </Button>
);
