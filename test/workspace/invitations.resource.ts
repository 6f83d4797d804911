import { newEmail } from '../support/people.js';
import type { Resource } from '../support/resource.js';

export default {
  name: 'invitations',
  under: 'organisation',
  editor: 'admin',
  reader: 'admin',
  body: () => ({ email: newEmail(), role: 'member' }),
  change: { role: 'admin' },
} satisfies Resource;
