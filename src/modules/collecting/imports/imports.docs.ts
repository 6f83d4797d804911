import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const IMPORTS_DOCS = {
  list: {
    does: 'Includes the tables of entries and expenses that were imported into its logframes.',
  },
  create: {
    does: [
      'Creates projects, with their logframes and figures, from an IATI activity file or from a logframe in a ' +
        'workbook or a CSV file. Importing a newer version of a file updates the projects that it made before, and ' +
        'keeps what people have edited or added since.',
      'The import runs in the background, so 202 only means that the file was received. Read the import by its ' +
        '`id` until its `status` is `succeeded` or `failed`. It writes everything or nothing, and with `dryRun` it ' +
        'only reports what it would do.',
    ],
    fails: {
      too_large: 'The file is larger than 50 MB.',
      invalid_input:
        'The form has no `file`, or `options` is invalid or has a `mode`. A fault inside the file does not fail this request: it ' +
        'fails the import.',
    },
  },
  get: {
    does:
      'The response is 200 even if the import failed, so check `status`. After `succeeded`, `logframeIds` names ' +
      'the logframes, and `warnings` lists whatever was changed or left out on the way. After `failed`, `error` ' +
      'says why.',
  },
} satisfies Explanations;
