import type { Resource } from '../support/resource.js';

export default {
  name: 'logframes',
  under: 'project',
  editor: 'lead',
  items: '/logframes',
  body: () => ({ name: 'Logframe', currency: 'USD' }),
  change: { name: 'Changed' },
} satisfies Resource;
