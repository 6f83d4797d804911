import type { Resource } from '../support/resource.js';

export default {
  name: 'status-updates',
  under: 'logframe',
  editor: 'collector',
  needs: ['activities'],
  body: ({ ids }) => ({ activityId: ids.activities, status: 'delayed' }),
  change: { percentComplete: 0 },
} satisfies Resource;
