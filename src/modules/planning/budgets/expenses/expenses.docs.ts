import type { Explanations } from '../../../../platform/openapi/explained.decorator.js';

export const EXPENSES_DOCS = {
  list: {
    does: 'Includes expenses that do not count yet. Filter by `status=approved` for those that do.',
  },
  create: {
    does: [
      "A collector's expense is `submitted`: the leads are notified, and it counts only once it is approved. What " +
        'a lead or an admin records is approved at once.',
      'A refund is a negative `amount`. An expense in another `currency` needs an `exchangeRate`, by which it is ' +
        "converted once into the logframe's currency.",
    ],
    fails: {
      locked: "`date` is on or before the logframe's `lockedThrough`.",
      invalid_input:
        '`amount` has more decimal places than its currency. Or `exchangeRate` is missing for another currency, is ' +
        "not above zero, or is given for the logframe's own currency.",
    },
  },
  update: {
    does:
      'Changing a returned expense submits it for review again. An approved expense that a lead or an admin ' +
      'changes stays approved.',
    who: 'A collector may do this only to an expense of their own, and only until it is approved.',
    fails: {
      locked: "The old or the new `date` is on or before the logframe's `lockedThrough`.",
      forbidden: 'You are a collector, and the expense is approved or someone else recorded it.',
      invalid_input:
        '`amount` has more decimal places than its currency. Or `exchangeRate` is missing for another currency, is ' +
        "not above zero, or is given for the logframe's own currency. A new `currency` needs a new rate.",
    },
  },
  remove: {
    does: 'Its evidence is deleted with it. This cannot be undone.',
    who: 'A collector may do this only to an expense of their own, and only until it is approved.',
    fails: {
      confirmation_required: 'It has evidence. Repeat the request with `?confirm=true`.',
      locked: "The expense is dated on or before the logframe's `lockedThrough`.",
      forbidden: 'You are a collector, and the expense is approved or someone else recorded it.',
    },
  },
  approve: {
    does:
      'From now on the expense counts as spent, and a collector can no longer change it. A returned expense can ' +
      'be approved too. Approving one that is already approved changes nothing.',
    fails: {
      locked: "The expense is dated on or before the logframe's `lockedThrough`.",
    },
  },
  return: {
    does:
      'The expense becomes `returned`, and its author is notified with your `reason`. It does not count until it ' +
      'is approved. An approved expense can be returned too, which lets a collector correct it.',
    fails: {
      locked: "The expense is dated on or before the logframe's `lockedThrough`.",
    },
  },
  approveAll: {
    does:
      'Approves up to 1,000 expenses. If one of them is refused, none is changed. Those that are already approved ' +
      'are left as they are.',
    fails: {
      not_found: 'One of the `ids` is not an expense of this logframe. `detail` says which.',
      locked: "An expense that would change is dated on or before the logframe's `lockedThrough`.",
    },
  },
  returnAll: {
    does:
      'Returns up to 1,000 expenses with one `reason`, and notifies their authors. If one of them is refused, ' +
      'none is changed.',
    fails: {
      not_found: 'One of the `ids` is not an expense of this logframe. `detail` says which.',
      locked: "An expense that would change is dated on or before the logframe's `lockedThrough`.",
    },
  },
} satisfies Explanations;
