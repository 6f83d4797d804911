import { ApiProperty } from '@nestjs/swagger';
import type { Status } from '../../../../domain/arithmetic/achievement.js';
import type { ProgressFlag } from '../../../../domain/arithmetic/flags.js';
import type { Day } from '../../../../domain/days.js';
import { TITLE_MAX } from '../../../../domain/limits.js';
import { CalendarDay, Id, ListOf, Nested, PlainText, WholeNumber } from '../../../../platform/http/fields.js';
import { exampleId } from '../../../../platform/openapi/default-examples.js';
import { CurrencyAmountsDto } from '../../spending/budget.dto.js';

/** How many of the overdue items are listed. */
export const LISTED_OVERDUE = 25;

class StatusCountsDto implements Record<Status, number> {
  @WholeNumber({ example: 1 }) not_measured!: number;
  @WholeNumber({ example: 2 }) not_due!: number;
  @WholeNumber({ example: 0 }) no_target!: number;
  @WholeNumber({ example: 1 }) no_data!: number;
  @WholeNumber({ example: 3 }) behind!: number;
  @WholeNumber({ example: 9 }) on_track!: number;
  @WholeNumber({ example: 2 }) ahead!: number;
}

export class IndicatorCountsDto {
  @WholeNumber({ example: 18 })
  total!: number;

  @Nested(StatusCountsDto)
  byStatus!: StatusCountsDto;

  @ApiProperty({
    type: Object,
    additionalProperties: { type: 'integer' },
    example: { stale: 1, restated: 2 },
    description: 'How many have each of the `flags` of progress. A flag that none has is left out.',
  })
  byFlag!: Partial<Record<ProgressFlag, number>>;
}

export class OverdueDto {
  @Id({ example: exampleId('indicator'), description: 'The id of the indicator or the milestone.' })
  id!: string;

  @PlainText({ max: TITLE_MAX, example: 'Water committees trained' })
  name!: string;

  @Id()
  logframeId!: string;

  @Id()
  projectId!: string;

  @PlainText({ max: TITLE_MAX, example: 'Safe water in the northern districts' })
  projectName!: string;

  @CalendarDay({ example: '2026-03-31', description: 'The end of the period, or the day that the milestone was due.' })
  dueOn!: Day;
}

export class OverdueListDto {
  @WholeNumber({ example: 1 })
  total!: number;

  @ListOf(OverdueDto, { description: `The ${LISTED_OVERDUE} that have waited longest.` })
  items!: OverdueDto[];
}

class AwaitingCountsDto {
  @WholeNumber({ example: 3 }) entries!: number;
  @WholeNumber({ example: 1 }) expenses!: number;
}

export class DashboardDto {
  @CalendarDay()
  asOf!: Day;

  @WholeNumber({
    example: 2,
    description: 'How many projects are counted: those that you may read, and that have a logframe.',
  })
  projects!: number;

  @Nested(IndicatorCountsDto)
  indicators!: IndicatorCountsDto;

  @ListOf(CurrencyAmountsDto, { description: 'One row for each currency. They are never added up.' })
  spending!: CurrencyAmountsDto[];

  @Nested(OverdueListDto, {
    description:
      'Indicators with an ended period that has no approved entry. Each is due since the end of its first such period.',
  })
  overdueReporting!: OverdueListDto;

  @Nested(OverdueListDto, {
    example: {
      total: 1,
      items: [
        {
          id: exampleId('milestone'),
          name: 'Drilling contract signed',
          logframeId: exampleId('logframe'),
          projectId: exampleId('project'),
          projectName: 'Safe water in the northern districts',
          dueOn: '2026-03-15',
        },
      ],
    },
    description: 'Milestones past their day and not completed, except those of cancelled activities.',
  })
  overdueMilestones!: OverdueListDto;

  @Nested(AwaitingCountsDto, { description: 'How many are submitted now, whatever `asOf` says.' })
  awaitingReview!: AwaitingCountsDto;
}
