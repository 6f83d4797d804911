import type { Field } from '../forms/fields.js';

export const LAST_DAY_FIELD: Field<{ lastDay?: string }> = {
  name: 'lastDay',
  label: 'Works until',
  kind: 'day',
  hint: 'Leave it empty for no end.',
};

/** The end of that day where the user is. */
export const expiryOf = (lastDay?: string): string | undefined =>
  lastDay && new Date(`${lastDay}T23:59:59`).toISOString();
