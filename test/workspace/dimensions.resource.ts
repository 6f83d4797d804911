import { randomUUID } from 'node:crypto';
import type { Resource } from '../support/resource.js';

export default {
  name: 'dimensions',
  under: 'organisation',
  editor: 'admin',
  body: () => ({ name: randomUUID(), categories: ['A'] }),
  change: { categories: ['A', 'B'] },
} satisfies Resource;
