import type { Resource } from '../support/resource.js';

export default {
  name: 'members',
  under: 'project',
  editor: 'lead',
  idFields: { userId: 'members' },
  body: async ({ space }) => ({ userId: (await space.addPerson('member')).id, role: 'viewer' }),
  change: { role: 'collector' },
} satisfies Resource;
