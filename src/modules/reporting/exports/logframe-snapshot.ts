import type { ActivityDto } from '../../planning/activities/activity.dto.js';
import type { Milestone } from '../../planning/activities/milestones/milestone.entity.js';
import type { Logframe } from '../../planning/logframes/logframe.entity.js';
import type { Organisation } from '../../workspace/organisations/organisation.entity.js';
import type { Project } from '../../workspace/projects/project.entity.js';
import type { CategoryProgressDto, LogframeProgressDto } from '../progress/progress.dto.js';
import type { BudgetDto } from '../spending/budget.dto.js';

export interface IndicatorBreakdown {
  dimension: string;
  overlapping: boolean;
  /** Whether the categories add up to the indicator's actual. */
  areShares: boolean;
  categories: CategoryProgressDto[];
}

export interface LogframeFigures {
  progress: LogframeProgressDto;
  /** The periods whose only report is that there was nothing to count. */
  nilPeriodIds: Set<string>;
}

/** All that is shown of a logframe on one day. The workbook, the IATI file and the report page are made from it. */
export interface LogframeSnapshot extends LogframeFigures {
  organisation: Organisation;
  project: Project;
  logframe: Logframe;
  /** By the id of the indicator, for each dimension that its entries or targets use. */
  breakdowns: Map<string, IndicatorBreakdown[]>;
  budget: BudgetDto;
  activities: ActivityDto[];
  milestones: Milestone[];
}
