import type { Resource } from '../support/resource.js';

export default {
  name: 'entries',
  under: 'logframe',
  editor: 'collector',
  actions: { approve: 'lead', return: 'lead' },
  needs: ['indicators'],
  body: ({ ids }) => ({ indicatorId: ids.indicators, date: '2025-03-01', value: 4 }),
  change: { value: 0 },
} satisfies Resource;
