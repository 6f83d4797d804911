import type { Explanations } from '../../../platform/openapi/explained.decorator.js';

export const EXPORTS_DOCS = {
  ofLogframe: {
    does:
      '`xlsx` is a workbook for a donor, with the plan, the figures, the work plan and the budget. `csv` has one ' +
      'row for each indicator and period. `iati` is one activity in IATI 2.03 XML. Only approved figures are ' +
      'exported.',
    fails: {
      invalid_input: '`from` is after `asOf`, or the format is `iati` and the organisation has no `iatiIdentifier`.',
    },
  },
  ofOrganisation: {
    does:
      'Each logframe becomes one activity in IATI 2.03 XML, with its approved figures. The file is meant to be ' +
      'published, so private projects are left out unless you set `includePrivate`. A logframe whose `inPortfolio` is ' +
      'false is always left out.',
    fails: {
      invalid_input:
        '`from` is after `asOf`, the organisation has no `iatiIdentifier`, or there is no logframe to export.',
    },
  },
  readySheet: {
    does:
      "The sheet is made for this logframe's indicators and budget lines, and the organisation's dimensions. Fill " +
      'it in, and send it to `POST /logframes/{logframeId}/imports`.',
  },
} satisfies Explanations;
