import type { ActivityDto } from '../../planning/activities/activity.dto.js';
import type { Milestone } from '../../planning/activities/milestones/milestone.entity.js';
import type { Logframe } from '../../planning/logframes/logframe.entity.js';
import type { Organisation } from '../../workspace/organisations/organisation.entity.js';
import type { Project } from '../../workspace/projects/project.entity.js';
import type { CategoryProgressDto, LogframeProgressDto } from '../progress/progress.dto.js';
import type { BudgetDto } from '../spending/budget.dto.js';

export interface IndicatorBreakdown {
  dimension: string;
  categories: CategoryProgressDto[];
}

/** All that is shown of a logframe on one day. The workbook, the IATI file and the report page are made from it. */
export interface LogframeSnapshot {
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
