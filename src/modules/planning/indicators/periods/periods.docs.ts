import type { Explanations } from '../../../../platform/openapi/explained.decorator.js';

const DOES_NOT_FIT =
  '`end` is before `start`, or the indicator would have the same period twice or more than 600 periods. Or two ' +
  'periods would overlap with neither inside the other, which only those of a `latest` or `max` indicator may. Or ' +
  '`targetBreakdown` names an unknown category, does not suit the measure, or adds up to more than `target`.';

export const PERIODS_DOCS = {
  set: {
    does: [
      'Replaces the indicator\'s periods, or with `mode: "extend"` only adds to them. Either list them in ' +
        '`periods`, or have them generated from `frequency`, `start` and `end`, with one `target` for all.',
      'A period with the same days as before keeps its id, and one that you leave out is deleted. Entries are ' +
        'never deleted: each belongs to whichever period holds its date. `If-Match` takes the version of the ' +
        'indicator.',
      'Generated periods with no `target` inherit from those that they replace. For `sum`, targets that fill the ' +
        'new period are added up, so quarters of 10, 20, 30 and 40 become a year of 100. For `running` and `latest` ' +
        'it takes the target of the period that ends with it, and for `max` the highest inside it. A period that is ' +
        'only made longer keeps its id and its targets. Nothing is divided. `removedTargets` lists all that was lost.',
    ],
    fails: {
      locked:
        "A period that ends on or before the logframe's `lockedThrough` would be added, changed or deleted. Send " +
        'such periods exactly as they are.',
      conflict: 'A period that an entry names by `periodId` would be deleted.',
      invalid_input: `The body has both \`periods\` and \`frequency\`, or neither. Or ${DOES_NOT_FIT}`,
    },
  },
  create: {
    does:
      'Adds one period and leaves the others as they are. It may lie inside another or around others, as a year ' +
      'does around its quarters. Entries that are dated within it count towards it at once.',
    fails: {
      locked: "The period ends on or before the logframe's `lockedThrough`.",
      invalid_input: DOES_NOT_FIT,
    },
  },
  history: {
    does:
      'Lists each change of `target`, `targetText` or `targetBreakdown` since the period was made, oldest first, ' +
      'with who made it and why. Changes made by an import are included. `q` searches the reasons.',
  },
  update: {
    does:
      'Use this to revise one target, and say why in `reason`. The first target stays in `originalTarget`. If the ' +
      'days change, entries keep their dates, and belong to whichever period then holds them.',
    fails: {
      locked:
        "The period ends, or would end, on or before the logframe's `lockedThrough`. Or its `start` would change, " +
        'and a closed entry names it.',
      conflict: 'An entry that names the period by `periodId` would fall outside it.',
      invalid_input: DOES_NOT_FIT,
    },
  },
  remove: {
    does:
      "Its target is deleted with it. The entries that were dated within it still count in the indicator's " +
      'totals.',
    fails: {
      locked: "The period ends on or before the logframe's `lockedThrough`.",
      conflict: 'An entry names the period by `periodId`. Change that entry first.',
    },
  },
} satisfies Explanations;
