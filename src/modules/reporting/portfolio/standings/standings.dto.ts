import { IntersectionType } from '@nestjs/swagger';
import type { Day } from '../../../../domain/days.js';
import { TITLE_MAX } from '../../../../domain/limits.js';
import { CalendarDay, Flag, Id, ListOf, Nested, PlainText } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';
import { IndicatorCountsDto } from '../dashboard/dashboard.dto.js';
import { OverviewQuery } from '../portfolio.dto.js';

class LogframeStandingDto {
  @Id()
  logframeId!: string;

  @PlainText({ max: TITLE_MAX, example: 'Results framework 2026 to 2028' })
  name!: string;

  @CalendarDay({ nullable: true, example: null })
  lockedThrough!: Day | null;

  @Nested(IndicatorCountsDto)
  indicators!: IndicatorCountsDto;
}

export class ProjectStandingDto {
  @Id()
  projectId!: string;

  @PlainText({ max: TITLE_MAX, example: 'Safe water in the northern districts' })
  name!: string;

  @Flag({ example: false })
  private!: boolean;

  @ListOf(LogframeStandingDto)
  logframes!: LogframeStandingDto[];
}

export class StandingsQuery extends IntersectionType(SortableBy('name', 'createdAt'), OverviewQuery) {}
