import type { Resource } from '../support/resource.js';

export default {
  name: 'api-keys',
  under: 'organisation',
  editor: 'admin',
  reader: 'admin',
  body: () => ({ name: 'Key', role: 'viewer' }),
  change: { name: 'Changed' },
} satisfies Resource;
