import type { Resource } from '../support/resource.js';

export default {
  name: 'learning-notes',
  under: 'logframe',
  editor: 'lead',
  body: ({ space }) => ({ resultId: space.resultId, finding: 'It rained' }),
  change: { decision: 'Build roofs' },
} satisfies Resource;
