import type { Resource } from '../support/resource.js';

export default {
  name: 'results',
  under: 'logframe',
  editor: 'lead',
  body: ({ space }) => ({ name: 'Outcome', level: 'outcome', parentId: space.resultId }),
  change: { name: 'Changed' },
} satisfies Resource;
