import type { Status } from '../../domain/arithmetic/achievement.js';
import type { ActivityDto } from '../activities/activity.dto.js';
import type { Milestone } from '../activities/milestones/milestone.entity.js';
import type { ActivityStatus } from '../activities/status-updates/status-update.entity.js';
import type { Logframe } from '../logframes/logframe.entity.js';
import type { Organisation } from '../organisations/organisation.entity.js';
import type { CategoryProgressDto, LogframeProgressDto } from '../progress/progress.dto.js';
import type { Project } from '../projects/project.entity.js';
import type { BudgetDto } from '../spending/budget.dto.js';

export interface IndicatorBreakdown {
  dimension: string;
  categories: CategoryProgressDto[];
}

/** All that is shown of a logframe on one day. The workbook, the IATI file and the report page are made from it. */
export interface Dossier {
  organisation: Organisation;
  project: Project;
  logframe: Logframe;
  progress: LogframeProgressDto;
  /** By the id of the indicator, for each dimension that its entries use. */
  breakdowns: Map<string, IndicatorBreakdown[]>;
  budget: BudgetDto;
  activities: ActivityDto[];
  milestones: Milestone[];
}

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
