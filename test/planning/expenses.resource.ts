import type { Resource } from '../support/resource.js';

export default {
  name: 'expenses',
  under: 'logframe',
  editor: 'collector',
  actions: { approve: 'lead', return: 'lead' },
  needs: ['budget-lines'],
  body: ({ ids }) => ({ budgetLineId: ids['budget-lines'], date: '2025-03-01', amount: '1.50' }),
  change: { reference: 'INV-1' },
} satisfies Resource;
