import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const PROJECTS_DOCS = {
  list: {
    does:
      'Private projects are listed only for their teams and for admins. With `trashed=true`, an admin gets the ' +
      'projects in the trash instead.',
  },
  create: {
    does:
      'The project starts with no team and no logframe. Unless it is `private`, every member of the organisation ' +
      'can read it.',
    fails: {
      already_exists: 'Another project of the organisation has this `iatiIdentifier`.',
      invalid_input: '`end` is before `start`.',
    },
  },
  update: {
    who: 'Only an admin may change `programId`, `private` or `iatiIdentifier`.',
    fails: {
      forbidden: 'You are not an admin, and the request changes one of those three fields.',
      already_exists: 'Another project of the organisation has this `iatiIdentifier`.',
      invalid_input: '`end` is before `start`.',
    },
  },
  trash: {
    does:
      'The project and its logframes disappear from lists and totals, and their share links stop working. An ' +
      'admin can restore it for 30 days. After that it is deleted for good.',
    fails: {
      locked: "One of its logframes has a closed period. Clear that logframe's `lockedThrough` first.",
      confirmation_required: 'It has logframes. Repeat the request with `?confirm=true`.',
    },
  },
  restore: {
    does:
      'The project comes back with its team, its logframes and their figures. To find its id, list the projects ' +
      'with `trashed=true`.',
    fails: {
      conflict: 'The project is not in the trash.',
      already_exists: 'Another project has taken its `iatiIdentifier` in the meantime.',
    },
  },
} satisfies Explanations;
