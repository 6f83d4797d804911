import type { Resource } from '../support/resource.js';

export default {
  name: 'projects',
  under: 'organisation',
  editor: 'admin',
  items: '/projects',
  body: () => ({ name: 'Project' }),
  change: { name: 'Changed' },
} satisfies Resource;
