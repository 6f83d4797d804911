import type { Resource } from '../support/resource.js';

export default {
  name: 'library-indicators',
  under: 'organisation',
  editor: 'admin',
  body: () => ({ name: 'Standard', measure: 'number' }),
  change: { name: 'Changed' },
} satisfies Resource;
