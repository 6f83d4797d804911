import type { Explanations } from '../../../../platform/openapi/explained.decorator.js';

export const DIMENSIONS_DOCS = {
  create: {
    does: 'Once it exists, an entry in any project of the organisation can name its categories in a `breakdown`.',
    fails: {
      already_exists: 'Another dimension has this name, whatever its case.',
      conflict: 'The organisation already has 1,000 dimensions.',
      invalid_input: 'A category is listed twice.',
    },
  },
  update: {
    does: [
      '`categories` replaces the whole list, so a category that you leave out is removed. Entries then keep their ' +
        'totals, but lose the parts of their breakdowns that name it.',
      'To give a category a new name and keep its figures, use `rename`, such as `[{ "from": "Female", "to": ' +
        '"Women" }]`.',
    ],
    fails: {
      already_exists: 'Another dimension has this name, whatever its case.',
      confirmation_required: 'Entries use a category that would be removed. Repeat the request with `?confirm=true`.',
      locked: 'An entry in a closed period uses a category that would be removed.',
      invalid_input: 'Two categories would have the same name, or `rename` names one that does not exist.',
    },
  },
  remove: {
    does: 'Entries keep their totals, but lose the parts of their breakdowns that name one of its categories.',
    fails: {
      confirmation_required: 'Entries use the dimension. Repeat the request with `?confirm=true`.',
      locked: 'An entry in a closed period uses the dimension.',
    },
  },
} satisfies Explanations;
