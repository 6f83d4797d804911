import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const INDICATORS_DOCS = {
  create: {
    does: [
      'Adds a measure of a result. Give it targets next, by setting its periods.',
      'With a `libraryIndicatorId`, it counts in the portfolio, and by default takes its accumulation, direction, ' +
        '`per` and unit from that library indicator. With a `formula`, its actuals are worked out from other ' +
        'indicators, and it takes no entries.',
    ],
    fails: {
      conflict: 'The logframe already has 5,000 indicators.',
      invalid_input:
        'The measure, accumulation, direction or `per` differs from that of the library indicator. Or a percentage ' +
        'or an average is `running`, or anything but a number is `max`. Or `per` or `carryForward` has no meaning ' +
        'for it. Or the formula involves a qualitative indicator, or has the wrong number of indicators.',
    },
  },
  update: {
    does: [
      'A new `measure`, `accumulation`, `per`, `carryForward` or `formula` leaves the entries as they are, but ' +
        'changes what they mean.',
      'Other fields can be changed even when periods are closed. A new `baseline` or `direction` then gives its ' +
        'progress the flag `restated`.',
    ],
    fails: {
      confirmation_required:
        'One of those five fields would change, and the indicator has entries. Repeat the request with ' +
        '`?confirm=true`.',
      locked: 'One of those five fields would change, and that would alter the figures of a closed period.',
      invalid_input:
        'The indicator could not be created like this. Or two of its periods overlap with neither inside the other, ' +
        'and it would become `sum` or `running`. Or its targets by category would not suit the new `measure` or ' +
        '`per`. Or the formula would depend on itself.',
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
