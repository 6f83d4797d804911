import type { Resource } from '../support/resource.js';

export default {
  name: 'share-links',
  under: 'logframe',
  editor: 'lead',
  reader: 'lead',
  body: () => ({ name: 'For the donor' }),
  change: { includeBudget: false },
} satisfies Resource;
