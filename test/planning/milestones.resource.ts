import type { Resource } from '../support/resource.js';

export default {
  name: 'milestones',
  under: 'logframe',
  editor: 'lead',
  needs: ['activities'],
  body: ({ ids }) => ({ activityId: ids.activities, name: 'Milestone', dueOn: '2025-01-01' }),
  change: { name: 'Changed' },
} satisfies Resource;
