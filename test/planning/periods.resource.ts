import type { Resource } from '../support/resource.js';
import { year } from '../support/workspace.js';

let nextYear = 2100;

export default {
  name: 'periods',
  under: 'logframe',
  editor: 'lead',
  needs: ['indicators'],
  collection: ({ space, ids }) => `${space.logframe}/indicators/${ids.indicators}/periods`,
  body: () => year(nextYear++, 10),
  change: { target: 0 },
} satisfies Resource;
