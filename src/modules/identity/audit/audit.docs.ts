import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const AUDIT_DOCS = {
  list: {
    does:
      'Lists the changes, newest first, with the changed fields before and after. A deletion makes one record, ' +
      'however much was deleted with it. Secrets and email addresses show as `[concealed]`.',
    fails: {
      not_found: 'An id in a filter is unknown here.',
      invalid_input: '`resource` is not a kind of record, such as `entry` or `projectMember`.',
    },
  },
  listForProject: {
    does: "The part of the organisation's audit log that concerns this project and its logframes, newest first.",
    fails: {
      not_found: 'An id in a filter is unknown here.',
      invalid_input: '`resource` is not a kind of record, such as `entry` or `projectMember`.',
    },
  },
} satisfies Explanations;
