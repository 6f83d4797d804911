import type { Status } from '../../../../domain/arithmetic/achievement.js';
import type { Day } from '../../../../domain/days.js';
import { TITLE_MAX } from '../../../../domain/limits.js';
import { CalendarDay, Id, ListOf, Nested, PlainText, WholeNumber } from '../../../../platform/http/fields.js';
import { CurrencyAmountsDto } from '../../spending/budget.dto.js';

/** How many of the overdue items are listed. */
export const LISTED_OVERDUE = 25;

class StatusCountsDto implements Record<Status, number> {
  @WholeNumber() not_measured!: number;
  @WholeNumber() not_due!: number;
  @WholeNumber() no_target!: number;
  @WholeNumber() no_data!: number;
  @WholeNumber() behind!: number;
  @WholeNumber() on_track!: number;
  @WholeNumber() ahead!: number;
}

class IndicatorCountsDto {
  @WholeNumber()
  total!: number;

  @Nested(StatusCountsDto)
  byStatus!: StatusCountsDto;
}

export class OverdueDto {
  @Id({ description: 'Of the indicator or the milestone.' })
  id!: string;

  @PlainText({ max: TITLE_MAX })
  name!: string;

  @Id()
  logframeId!: string;

  @Id()
  projectId!: string;

  @PlainText({ max: TITLE_MAX })
  projectName!: string;

  @CalendarDay({ description: 'The end of the period, or the day that the milestone was due.' })
  dueOn!: Day;
}

export class OverdueListDto {
  @WholeNumber()
  total!: number;

  @ListOf(OverdueDto, { description: `The ${LISTED_OVERDUE} that have waited longest.` })
  items!: OverdueDto[];
}

class AwaitingCountsDto {
  @WholeNumber() entries!: number;
  @WholeNumber() expenses!: number;
}

export class DashboardDto {
  @CalendarDay()
  asOf!: Day;

  @WholeNumber({ description: 'Those with a logframe that you may read. Nothing of the others is counted.' })
  projects!: number;

  @Nested(IndicatorCountsDto)
  indicators!: IndicatorCountsDto;

  @ListOf(CurrencyAmountsDto, { description: 'One row for each currency. They are never added up.' })
  spending!: CurrencyAmountsDto[];

  @Nested(OverdueListDto, { description: 'Indicators whose last ended period has no approved entry.' })
  overdueReporting!: OverdueListDto;

  @Nested(OverdueListDto, {
    description: 'Milestones past their day and not completed, except those of cancelled activities.',
  })
  overdueMilestones!: OverdueListDto;

  @Nested(AwaitingCountsDto, { description: 'As it is now, whatever `asOf` says.' })
  awaitingReview!: AwaitingCountsDto;
}
