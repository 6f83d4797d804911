import { ApiProperty, PickType } from '@nestjs/swagger';
import { type Status, STATUSES } from '../../../domain/arithmetic/achievement.js';
import { FLAGS, type ProgressFlag } from '../../../domain/arithmetic/indicator-progress.js';
import { type Day, today } from '../../../domain/days.js';
import { NARRATIVE_MAX } from '../../../domain/limits.js';
import { CalendarDay, Computed, Flag, Id, ListOf, Nested, OneOf, PlainText } from '../../../platform/http/fields.js';
import { IndicatorDto } from '../../planning/indicators/indicator.dto.js';
import { ResultDto } from '../../planning/results/result.dto.js';

export class AsOfQuery {
  @CalendarDay({ optional: true, description: 'Count what is dated up to this day. By default today, in UTC.' })
  asOf: Day = today();
}

export class IndicatorProgressQuery extends AsOfQuery {
  @PlainText({ optional: true, min: 1, description: 'The name of a dimension, such as Sex. It adds `categories`.' })
  by?: string;
}

class ActualDto {
  @Computed({ example: 170 })
  actual!: number | null;
}

class PeriodActualDto extends ActualDto {
  @CalendarDay({ example: '2026-01-01' })
  start!: Day;

  @CalendarDay({ example: '2026-03-31' })
  end!: Day;
}

export class PeriodProgressDto extends PeriodActualDto {
  @Id()
  id!: string;

  @PlainText({ nullable: true, example: 'Q1 2026' })
  label!: string | null;

  @Computed({ example: 300 })
  target!: number | null;

  @Computed({ example: 56.67 })
  percent!: number | null;

  @PlainText({ nullable: true, max: NARRATIVE_MAX, example: null })
  targetText!: string | null;

  @PlainText({
    nullable: true,
    max: NARRATIVE_MAX,
    example: null,
    description: 'The latest `text` reported in the period.',
  })
  actualText!: string | null;
}

export class ComparisonDto extends ActualDto {
  @Computed({ example: 300 })
  target!: number | null;

  @Computed({
    example: 56.67,
    description: 'The actual against the target; the target against the actual if lower is better.',
  })
  percent!: number | null;

  @Computed({
    example: null,
    description: 'How much of the way from the baseline to the target it has come. For `latest` only.',
  })
  fromBaseline!: number | null;
}

export class CategoryProgressDto {
  @PlainText({ example: 'Female' })
  name!: string;

  @Flag({ example: false, description: 'This is the last row, for what the entries assign to no category.' })
  unspecified!: boolean;

  @ListOf(PeriodActualDto)
  periods!: PeriodActualDto[];

  @Nested(ActualDto)
  toDate!: ActualDto;

  @Nested(ActualDto)
  overall!: ActualDto;
}

export class IndicatorStandingDto extends PickType(IndicatorDto, [
  'id',
  'resultId',
  'code',
  'name',
  'measure',
  'accumulation',
  'direction',
  'unit',
  'baseline',
]) {
  @OneOf(STATUSES, { example: 'behind' })
  status!: Status;

  @ApiProperty({ enum: FLAGS, isArray: true, example: [] })
  flags!: ProgressFlag[];

  @Computed({
    example: 56.67,
    description: 'Its achievement held within 0 to 100, which is what it gives to the score of its result.',
  })
  score!: number | null;

  @Nested(ComparisonDto, { description: 'Up to the end of the last period that has ended.' })
  toDate!: ComparisonDto;

  @Nested(ComparisonDto, { description: 'Up to `asOf`, against the target of all periods.' })
  overall!: ComparisonDto;

  @ListOf(PeriodProgressDto, { description: 'In order of their ends.' })
  periods!: PeriodProgressDto[];
}

export class IndicatorProgressDto extends IndicatorStandingDto {
  @CalendarDay({ example: '2026-06-30' })
  asOf!: Day;

  @ListOf(CategoryProgressDto, { optional: true, description: 'With `by`.' })
  categories?: CategoryProgressDto[];
}

export class ResultProgressDto extends PickType(ResultDto, ['id', 'parentId', 'level', 'code', 'name', 'weight']) {
  @Computed({ example: 56.67, description: 'The mean over its own scoring indicators.' })
  score!: number | null;

  @Computed({ example: 80, description: 'The weighted mean over its children that have a figure.' })
  contribution!: number | null;

  @Computed({ example: 100, description: 'The percentage of the weight of its children that had a figure.' })
  coverage!: number | null;
}

export class LogframeProgressDto {
  @CalendarDay({ example: '2026-06-30' })
  asOf!: Day;

  @ListOf(ResultProgressDto, { description: 'Each result is followed by those under it.' })
  results!: ResultProgressDto[];

  @ListOf(IndicatorStandingDto, { description: 'In the order of their results.' })
  indicators!: IndicatorStandingDto[];
}
