import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

const OWN_TO_ATTACH =
  'A collector may attach evidence only to an entry or an expense of their own, and only until it is ' + 'approved.';

const NOT_OWN_TO_ATTACH = 'You are a collector, and the entry or the expense is approved or someone else recorded it.';

const OWN_TO_CHANGE =
  'A collector may do this only to evidence that they attached to an entry or an expense of their own, and ' +
  'only until that is approved.';

const NOT_OWN_TO_CHANGE = 'You are a collector, and the evidence or what it backs up is not yours, or is approved.';

export const EVIDENCE_DOCS = {
  create: {
    does:
      'Give either an `entryId` or an `expenseId`. Plumbline stores the address, and never fetches it. Evidence ' +
      'can be added even in a closed period.',
    who: OWN_TO_ATTACH,
    fails: {
      invalid_input: 'The request has both `entryId` and `expenseId`, or neither.',
      forbidden: NOT_OWN_TO_ATTACH,
    },
  },
  upload: {
    does: [
      'Send a multipart form with the `file`, and either an `entryId` or an `expenseId`. Evidence can be added ' +
        'even in a closed period.',
      'The file must be a PDF, a picture (PNG, JPEG, GIF, WebP, HEIC or TIFF) or an office document. Its type is ' +
        'judged by its content. It is not scanned for viruses.',
    ],
    who: OWN_TO_ATTACH,
    fails: {
      too_large: 'The file is larger than 20 MB.',
      invalid_input:
        'The file is missing or of another type. Or the request has both `entryId` and `expenseId`, or neither.',
      forbidden: NOT_OWN_TO_ATTACH,
    },
  },
  download: {
    does: 'The response is the file as it was uploaded, as an attachment.',
    fails: {
      not_found: 'The evidence is a link, and so has no file.',
    },
  },
  update: {
    does: 'Only the name can be changed. To replace a link or a file, attach a new one and delete this one.',
    who: OWN_TO_CHANGE,
    fails: {
      forbidden: NOT_OWN_TO_CHANGE,
      locked: 'The entry or the expense is in a closed period.',
    },
  },
  remove: {
    does: 'An uploaded file is deleted for good. The entry or the expense stays.',
    who: OWN_TO_CHANGE,
    fails: {
      forbidden: NOT_OWN_TO_CHANGE,
      locked: 'The entry or the expense is in a closed period.',
    },
  },
} satisfies Explanations;
