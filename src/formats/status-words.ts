import type { ActivityStatus } from '../domain/activity-status.js';
import type { Status } from '../domain/arithmetic/achievement.js';

export const STATUS_WORDS: Record<Status, string> = {
  ahead: 'Ahead',
  on_track: 'On track',
  behind: 'Behind',
  no_data: 'No data',
  no_target: 'No target',
  not_due: 'Not yet due',
  not_measured: 'Qualitative',
};

export const ACTIVITY_WORDS: Record<ActivityStatus, string> = {
  planned: 'Planned',
  in_progress: 'In progress',
  delayed: 'Delayed',
  completed: 'Completed',
  cancelled: 'Cancelled',
};

export const SPENDING_FLAG_WORDS = {
  overspent: 'Overspent',
  ahead_of_results: 'Spending is ahead of results',
};
