import type { Resource } from '../support/resource.js';

export default {
  name: 'activities',
  under: 'logframe',
  editor: 'lead',
  idFields: { leadId: 'members' },
  body: ({ space }) => ({
    resultId: space.resultId,
    name: 'Activity',
    resources: [{ kind: 'person', name: 'Driver', days: 2 }],
  }),
  change: { name: 'Changed' },
} satisfies Resource;
