import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const LIBRARY_INDICATORS_DOCS = {
  create: {
    does:
      'A library indicator has no figures of its own. Projects link their indicators to it with ' +
      '`libraryIndicatorId`, and the portfolio then combines them.',
    fails: {
      already_exists: 'Another library indicator has this `code`, whatever its case.',
      invalid_input: 'The measure is `percentage` and the accumulation is `running`.',
    },
  },
  update: {
    does: 'Linked indicators keep their own names and units.',
    fails: {
      already_exists: 'Another library indicator has this `code`, whatever its case.',
      conflict:
        'The request changes `measure`, `accumulation` or `direction`, and indicators are linked to it. Unlink them ' +
        'first.',
      invalid_input: 'The measure is `percentage` and the accumulation is `running`.',
    },
  },
  remove: {
    does: 'Linked indicators keep their figures, but lose the link and so leave the portfolio.',
    fails: {
      confirmation_required: 'Indicators are linked to it. Repeat the request with `?confirm=true`.',
    },
  },
} satisfies Explanations;
