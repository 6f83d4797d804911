import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const INDICATORS_DOCS = {
  create: {
    does: [
      'Adds a measure of a result. Give it targets next, by setting its periods.',
      'With a `libraryIndicatorId`, it counts in the portfolio, and by default takes its accumulation, direction ' +
        'and unit from that library indicator. With a `formula`, its actuals are worked out from other indicators, ' +
        'and it takes no entries.',
    ],
    fails: {
      conflict: 'The logframe already has 5,000 indicators.',
      invalid_input:
        'The measure, accumulation or direction differs from that of the library indicator. Or a percentage is ' +
        '`running`. Or the formula involves a qualitative indicator, or has the wrong number of indicators.',
    },
  },
  update: {
    does:
      'A new `measure`, `accumulation` or `formula` leaves the entries as they are, but changes what they mean. ' +
      'Other fields can be changed even when periods are closed.',
    fails: {
      confirmation_required:
        'One of those three fields would change, and the indicator has entries. Repeat the request with ' +
        '`?confirm=true`.',
      locked: 'One of those three fields would change, and that would alter the figures of a closed period.',
      invalid_input:
        'The measure, accumulation or direction would differ from that of its library indicator. Or its periods ' +
        'overlap, and it would no longer be `latest`. Or the formula would depend on itself, or involve a ' +
        'qualitative indicator.',
    },
  },
  remove: {
    does: 'The evidence on its entries is deleted too. This cannot be undone.',
    fails: {
      conflict: 'The formula of another indicator uses it. Change that formula first.',
      confirmation_required: 'It has periods or entries. Repeat the request with `?confirm=true`.',
      locked: 'One of its periods or entries is in a closed period.',
    },
  },
} satisfies Explanations;
