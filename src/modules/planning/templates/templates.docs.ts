import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const TEMPLATES_DOCS = {
  copy: {
    does: [
      'Creates a logframe in the project of the path, with the results, indicators, periods, assumptions, ' +
        'activities, milestones and budget lines of another.',
      'Entries, expenses, evidence, status updates and learning notes are not copied. In the copy no period is ' +
        'closed, no activity has a lead, and nothing is marked as done. Its targets are the present ones, with no ' +
        'history of revisions.',
      'A copy within the project of its source has `inPortfolio: false`, so that its targets do not count twice.',
    ],
    who: 'You must also be able to read the source, which must be in the same organisation.',
    fails: {
      not_found: 'The source is in another organisation or in the trash, or you may not read it.',
      invalid_input: '`shiftYears` would move a date out of the calendar, or leave a period with no days.',
    },
  },
} satisfies Explanations;
