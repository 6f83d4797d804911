export const ACTIVITY_STATUSES = ['planned', 'in_progress', 'delayed', 'completed', 'cancelled'] as const;

export type ActivityStatus = (typeof ACTIVITY_STATUSES)[number];
