import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

const INVALID_ENTRY =
  "The entry reports nothing, its figures do not suit the indicator's `measure`, or the indicator has a " +
  'formula. Or `nil` comes with a figure. Or `periodId` is a period of another indicator, or does not hold the ' +
  '`date`. Or the `breakdown` names an unknown category, or adds up to more than the total.';

export const ENTRIES_DOCS = {
  list: {
    does: 'Includes entries that do not count yet. Filter by `status=approved` for those that do.',
  },
  create: {
    does: [
      "A collector's entry is `submitted`: the leads are notified, and it counts only once it is approved. What a " +
        'lead or an admin records is approved at once.',
      "What to send depends on the indicator's `measure`. For a number, send `value`. For a percentage or an " +
        'average, send `numerator` and `denominator`, or just `value` if you do not know them. For a qualitative ' +
        'indicator, send `text`. If there was nothing to count, send `nil: true` and no figure.',
      'The entry belongs to the periods that hold its `date`. With a `periodId` it is the figure for that whole ' +
        'period, and belongs to no shorter one. An entry outside every period still counts in the totals. Sending ' +
        'the same entry twice records it twice, unless both requests have the same `Idempotency-Key`.',
    ],
    fails: {
      locked: "`date` is on or before the logframe's `lockedThrough`.",
      invalid_input: INVALID_ENTRY,
    },
  },
  createBatch: {
    does:
      'Each entry follows the same rules as one that is recorded alone, and they may be for different indicators. ' +
      'If one is refused, none is stored.',
    fails: {
      locked: "One of the entries is dated on or before the logframe's `lockedThrough`.",
      invalid_input:
        'One of the entries is invalid. `errors` names it by its place in the list, such as `entries[3].value`.',
    },
  },
  save: {
    does:
      'Saves a form of many rows at once. An item with an `id` changes that entry as a `PATCH` would, and one without ' +
      'is recorded. If one is refused, none is stored.',
    who: 'A collector may change only entries of their own, and only until they are approved.',
    fails: {
      stale_version:
        'An entry is no longer at its `version`, or a new one names a period that has a figure for its site already. ' +
        '`errors` names each by its place in the list.',
      locked: "One of the entries is dated on or before the logframe's `lockedThrough`.",
      invalid_input:
        'One of the entries is invalid, or is listed twice. `errors` names it, such as `entries[3].value`.',
    },
  },
  update: {
    does:
      'Changing a returned entry submits it for review again. An approved entry that a lead or an admin changes ' +
      'stays approved. `breakdown` replaces all the parts.',
    who: 'A collector may do this only to an entry of their own, and only until it is approved.',
    fails: {
      locked: "The old or the new `date` is on or before the logframe's `lockedThrough`.",
      forbidden: 'You are a collector, and the entry is approved or someone else recorded it.',
      invalid_input: INVALID_ENTRY,
    },
  },
  remove: {
    does: 'Its evidence is deleted with it. This cannot be undone.',
    who: 'A collector may do this only to an entry of their own, and only until it is approved.',
    fails: {
      confirmation_required: 'It has evidence. Repeat the request with `?confirm=true`.',
      locked: "The entry is dated on or before the logframe's `lockedThrough`.",
      forbidden: 'You are a collector, and the entry is approved or someone else recorded it.',
    },
  },
  approve: {
    does:
      'From now on the entry counts towards progress, and a collector can no longer change it. A returned entry ' +
      'can be approved too. Approving one that is already approved changes nothing.',
    fails: {
      conflict: 'Its indicator is now worked out by a formula. The entry can still be returned or deleted.',
      locked: "The entry is dated on or before the logframe's `lockedThrough`.",
    },
  },
  return: {
    does:
      'The entry becomes `returned`, and its author is notified with your `reason`. It does not count until it is ' +
      'approved. An approved entry can be returned too, which lets a collector correct it.',
    fails: {
      locked: "The entry is dated on or before the logframe's `lockedThrough`.",
    },
  },
  approveAll: {
    does:
      'Approves up to 1,000 entries. If one of them is refused, none is changed. Those that are already approved ' +
      'are left as they are.',
    fails: {
      conflict: 'The indicator of one of them is now worked out by a formula. `detail` says which.',
      not_found: 'One of the `ids` is not an entry of this logframe. `detail` says which.',
      locked: "An entry that would change is dated on or before the logframe's `lockedThrough`.",
    },
  },
  returnAll: {
    does:
      'Returns up to 1,000 entries with one `reason`, and notifies their authors. If one of them is refused, none ' +
      'is changed.',
    fails: {
      not_found: 'One of the `ids` is not an entry of this logframe. `detail` says which.',
      locked: "An entry that would change is dated on or before the logframe's `lockedThrough`.",
    },
  },
} satisfies Explanations;
