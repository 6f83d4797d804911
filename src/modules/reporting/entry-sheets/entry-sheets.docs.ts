import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const ENTRY_SHEETS_DOCS = {
  periods: {
    does:
      'Periods belong to indicators. This lists each span of days that any of them has, once, with how far its ' +
      'reporting has come.',
  },
  sheet: {
    does: [
      'Gives all that a form for one period needs: each indicator with its target, the figure of the period ' +
        'before, and a row for each of its sites with what was entered. Send the figures to `POST .../entries/save`.',
      'With no `start` and `end`, it is the last open period that has ended, if anything in it is unreported or ' +
        'awaits review. Otherwise it is the one that is running.',
    ],
    fails: { invalid_input: '`start` is given without `end`.' },
  },
} satisfies Explanations;
