import type { Explanations } from '../../../../platform/openapi/explained.decorator.js';

export const PROGRAMS_DOCS = {
  remove: {
    does: 'Its projects stay, and then belong to no programme.',
    fails: {
      confirmation_required: 'It has projects. Repeat the request with `?confirm=true`.',
    },
  },
} satisfies Explanations;
