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
      '`categories` replaces the whole list, so a category that you leave out is removed. Entries and targets then ' +
        'lose the parts that name it, but keep their totals and their figures by other dimensions.',
      'To give a category a new name and keep its figures, use `rename`, such as `[{ "from": "Female", "to": ' +
        '"Women" }]`. Renaming two categories to one name, or one to the name of another, merges them and adds ' +
        'their figures. That cannot be undone.',
    ],
    fails: {
      already_exists: 'Another dimension has this name, whatever its case.',
      confirmation_required:
        'Entries or targets use a category that would be removed. Repeat the request with `?confirm=true`.',
      conflict:
        'A merge would add categories that overlap, or rates with no denominator. Or `overlapping` would be turned ' +
        'off while the parts of an entry or a target add up to more than its total. `detail` says which.',
      locked:
        'A closed entry or target uses a category that would be removed or merged into another, or uses the ' +
        'dimension while `overlapping` would change.',
      invalid_input: '`categories` holds a name twice, or `rename` names a category that does not exist.',
    },
  },
  remove: {
    does:
      'Entries and targets keep their totals, and what they said of other dimensions: a split by sex and age ' +
      'becomes one by sex. Parts are dropped where that would mean adding categories that overlap, or rates with ' +
      'no denominator.',
    fails: {
      confirmation_required: 'Entries or targets use the dimension. Repeat the request with `?confirm=true`.',
      locked: 'A closed entry or target uses the dimension.',
    },
  },
} satisfies Explanations;
