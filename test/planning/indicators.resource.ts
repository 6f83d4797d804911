import type { Resource } from '../support/resource.js';

export default {
  name: 'indicators',
  under: 'logframe',
  editor: 'lead',
  body: ({ space }) => ({ name: 'Indicator', measure: 'number', resultId: space.resultId }),
  change: { name: 'Changed' },
} satisfies Resource;
