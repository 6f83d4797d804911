import type { Resource } from '../support/resource.js';

export default {
  name: 'assumptions',
  under: 'logframe',
  editor: 'lead',
  body: ({ space }) => ({ resultId: space.resultId, description: 'Rain falls' }),
  change: { risk: 'high' },
} satisfies Resource;
