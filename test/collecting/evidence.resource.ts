import type { Resource } from '../support/resource.js';

export default {
  name: 'evidence',
  under: 'logframe',
  editor: 'collector',
  needs: ['entries'],
  body: ({ ids }) => ({ entryId: ids.entries, url: 'https://example.org/photo' }),
  change: { name: 'Changed' },
} satisfies Resource;
