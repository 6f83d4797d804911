import type { Resource } from '../support/resource.js';

export default {
  name: 'budget-lines',
  under: 'logframe',
  editor: 'lead',
  needs: ['activities'],
  body: ({ ids }) => ({ activityId: ids.activities, name: 'Line', amount: '10.00' }),
  change: { name: 'Changed' },
} satisfies Resource;
