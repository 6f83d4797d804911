import type { Resource } from '../support/resource.js';

export default {
  name: 'programs',
  under: 'organisation',
  editor: 'admin',
  body: () => ({ name: 'Program' }),
  change: { name: 'Changed' },
} satisfies Resource;
