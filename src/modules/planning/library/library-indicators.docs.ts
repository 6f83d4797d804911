import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

const NO_SUCH_KIND =
  'A percentage or an average is `running`, anything but a number is `max`, or anything but an average has a `per`.';

export const LIBRARY_INDICATORS_DOCS = {
  create: {
    does:
      'A library indicator has no figures of its own. Projects link their indicators to it with ' +
      '`libraryIndicatorId`, and the portfolio then combines them.',
    fails: {
      already_exists: 'Another library indicator has this `code`, whatever its case.',
      invalid_input: NO_SUCH_KIND,
    },
  },
  update: {
    does: 'Linked indicators keep their own names and units.',
    fails: {
      already_exists: 'Another library indicator has this `code`, whatever its case.',
      conflict:
        'The request changes `measure`, `accumulation`, `direction` or `per`, and indicators are linked to it. ' +
        'Unlink them first.',
      invalid_input: NO_SUCH_KIND,
    },
  },
  remove: {
    does: 'Linked indicators keep their figures, but lose the link and so leave the portfolio.',
    fails: {
      confirmation_required: 'Indicators are linked to it. Repeat the request with `?confirm=true`.',
    },
  },
} satisfies Explanations;
