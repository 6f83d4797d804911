import type { Explanations } from '../../../../platform/openapi/explained.decorator.js';

const DOES_NOT_FIT =
  '`end` is before `start`, the indicator would have the same period twice or more than 600 periods, or ' +
  'periods would overlap. Only those of a `latest` indicator may overlap.';

export const PERIODS_DOCS = {
  set: {
    does: [
      "Replaces the indicator's periods. Either list them in `periods`, or have them generated from `frequency`, " +
        '`start` and `end`, with one `target` for all.',
      'A period with the same days as before keeps its id, and one that you leave out is deleted. Entries are ' +
        'never deleted: each belongs to whichever period holds its date. `If-Match` takes the version of the ' +
        'indicator.',
    ],
    fails: {
      locked:
        "A period that ends on or before the logframe's `lockedThrough` would be added, changed or deleted. Send " +
        'such periods exactly as they are.',
      invalid_input:
        'The body has both `periods` and `frequency`, or neither. Or `end` is before `start`, the indicator would ' +
        'have the same period twice or more than 600 periods, or periods would overlap. Only those of a `latest` ' +
        'indicator may overlap.',
    },
  },
  create: {
    does:
      'Adds one period and leaves the others as they are. Entries that are dated within it count towards it at ' +
      'once.',
    fails: {
      locked: "The period ends on or before the logframe's `lockedThrough`.",
      invalid_input: DOES_NOT_FIT,
    },
  },
  update: {
    does:
      'Use this to revise one target. If the days change, entries keep their dates, and belong to whichever ' +
      'period then holds them.',
    fails: {
      locked: "The period ends, or would end, on or before the logframe's `lockedThrough`.",
      invalid_input: DOES_NOT_FIT,
    },
  },
  remove: {
    does:
      "Its target is deleted with it. The entries that were dated within it still count in the indicator's " +
      'totals.',
    fails: {
      locked: "The period ends on or before the logframe's `lockedThrough`.",
    },
  },
} satisfies Explanations;
