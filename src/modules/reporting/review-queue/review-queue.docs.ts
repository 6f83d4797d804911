import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const REVIEW_QUEUE_DOCS = {
  list: {
    does:
      'Lists what is `submitted`, oldest first, in every project where you are a lead or an admin. What is dated ' +
      'in a closed period is marked `closed`. It leaves out the entries of an indicator that now has a formula.',
    who: 'If you may approve nowhere, the list is empty.',
  },
} satisfies Explanations;
