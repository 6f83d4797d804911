import { ApiProperty, PickType } from '@nestjs/swagger';
import { type Status, STATUSES } from '../../../domain/arithmetic/achievement.js';
import { FLAG_MEANINGS, FLAGS, type ProgressFlag } from '../../../domain/arithmetic/flags.js';
import { type Day, today } from '../../../domain/days.js';
import { NARRATIVE_MAX } from '../../../domain/limits.js';
import { CalendarDay, Computed, Flag, Id, ListOf, Nested, OneOf, PlainText } from '../../../platform/http/fields.js';
import { IndicatorDto } from '../../planning/indicators/indicator.dto.js';
import { ResultDto } from '../../planning/results/result.dto.js';
import { AS_OF, CATEGORIES, OVERALL, PERIODS, RANGE, SITES, TO_DATE } from './progress.examples.js';

const FLAGS_DESCRIPTION = [
  'What needs a second look. More may be added.\n',
  ...FLAGS.map((flag) => `- \`${flag}\`: ${FLAG_MEANINGS[flag]}`),
].join('\n');

export class AsOfQuery {
  @CalendarDay({ optional: true, description: 'Count what is dated up to this day. By default today, in UTC.' })
  asOf: Day = today();
}

export class ProgressQuery extends AsOfQuery {
  @CalendarDay({ optional: true, description: 'It adds `range`: the figures from this day up to `asOf`.' })
  from?: Day;
}

export class BreakdownQuery extends ProgressQuery {
  @PlainText({ optional: true, min: 1, description: 'The name of a dimension, such as Sex. It adds `categories`.' })
  by?: string;
}

export class IndicatorProgressQuery extends BreakdownQuery {
  @Flag({ fromText: true, default: false, description: 'It adds `sites`.' })
  bySite: boolean = false;
}

class ComparedDto {
  @Computed({ example: 250 })
  target!: number | null;

  @Computed({ example: 200, description: 'What was achieved, from the approved entries. Null if there are none.' })
  actual!: number | null;
}

class PercentDto extends ComparedDto {
  @Computed({
    example: 80,
    description:
      'The actual as a percentage of the target. Where lower is better it is the other way round, so that ' +
      'more than 100 is always good.',
  })
  percent!: number | null;
}

/** The figures over several periods. */
export class ActualDto extends PercentDto {
  @Nested(ComparedDto, {
    optional: true,
    description:
      'The parts of the target and the actual that can be held against each other, which `percent` comes from. ' +
      'An actual with no target is left out, and so is an unreported period where lower is better. `toDate` always ' +
      'has it, `range` only where it differs, and `overall` never.',
  })
  compared?: ComparedDto;
}

class PeriodActualDto extends PercentDto {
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

  @Computed({ example: 250, description: 'The first target that it had, before any revision.' })
  originalTarget!: number | null;

  @PlainText({ nullable: true, max: NARRATIVE_MAX, example: null })
  targetText!: string | null;

  @PlainText({
    nullable: true,
    max: NARRATIVE_MAX,
    example: null,
    description: 'The latest `text` reported in the period.',
  })
  actualText!: string | null;

  @Flag({
    optional: true,
    description: 'True where the only report is that there was nothing to count. Else left out.',
  })
  nil?: boolean;
}

export class ComparisonDto extends ActualDto {
  @Computed({
    example: null,
    description:
      'How much of the way from the baseline to the target has been covered, as a percentage. Null unless ' +
      'the indicator is `latest` and its target is better than its baseline.',
  })
  fromBaseline!: number | null;
}

export class CategoryProgressDto {
  @PlainText({ example: 'Female' })
  name!: string;

  @Flag({
    example: false,
    description: 'True for the last row, which holds what the entries assign to no category or site.',
  })
  unspecified!: boolean;

  @OneOf(STATUSES, { example: 'behind', description: "Against the periods' `targetBreakdown`. A site has no target." })
  status!: Status;

  @ListOf(PeriodActualDto)
  periods!: PeriodActualDto[];

  @Nested(ActualDto)
  toDate!: ActualDto;

  @Nested(ActualDto)
  overall!: ActualDto;

  @Nested(ActualDto, { optional: true, description: 'Only with `from`.' })
  range?: ActualDto;
}

export class IndicatorIdentityDto extends PickType(IndicatorDto, [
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
  @Computed({ example: null, description: 'What an average or a ratio is multiplied by.' })
  per!: number | null;
}

export class IndicatorStandingDto extends IndicatorIdentityDto {
  @OneOf(STATUSES, {
    example: 'behind',
    description:
      '`behind`, `on_track` or `ahead` compares its achievement to date with the `tolerance` of the ' +
      'logframe. The others say why it cannot be judged: it is qualitative (`not_measured`), no period has ' +
      'ended (`not_due`), or it lacks a target (`no_target`) or an actual (`no_data`).',
  })
  status!: Status;

  @ApiProperty({
    enum: FLAGS,
    isArray: true,
    example: [],
    description: FLAGS_DESCRIPTION,
  })
  flags!: ProgressFlag[];

  @Computed({
    example: 80,
    description:
      'Its achievement to date, limited to the range 0 to 100. The score of its result is the mean of these.',
  })
  score!: number | null;

  @Nested(ComparisonDto, { example: TO_DATE, description: 'Up to the end of the last period that has ended.' })
  toDate!: ComparisonDto;

  @Nested(ComparisonDto, { example: OVERALL, description: 'Up to `asOf`, against the target of all periods.' })
  overall!: ComparisonDto;

  @Nested(ActualDto, { optional: true, example: RANGE, description: 'Only with `from`: from that day up to `asOf`.' })
  range?: ActualDto;

  @ListOf(PeriodProgressDto, { example: PERIODS, description: 'In order of their ends.' })
  periods!: PeriodProgressDto[];
}

export class IndicatorProgressDto extends IndicatorStandingDto {
  @CalendarDay({ example: AS_OF })
  asOf!: Day;

  @ListOf(CategoryProgressDto, {
    optional: true,
    example: CATEGORIES,
    description: 'Only with `by`: a row for each category of that dimension.',
  })
  categories?: CategoryProgressDto[];

  @ListOf(CategoryProgressDto, {
    optional: true,
    example: SITES,
    description: 'Only with `bySite`: a row for each site.',
  })
  sites?: CategoryProgressDto[];
}

export class ResultProgressDto extends PickType(ResultDto, ['id', 'parentId', 'level', 'code', 'name', 'weight']) {
  @Computed({ example: 80, description: 'The mean score of its own indicators. Those with no score are left out.' })
  score!: number | null;

  @Computed({
    example: null,
    description:
      'The mean score of the results directly under it, weighted by their `weight`. Null if none of them ' +
      'has a figure.',
  })
  contribution!: number | null;

  @Computed({ example: null, description: "The percentage of its children's weight that took part in `contribution`." })
  coverage!: number | null;
}

export class LogframeProgressDto {
  @CalendarDay({ example: AS_OF })
  asOf!: Day;

  @CalendarDay({ optional: true, example: '2026-01-01', description: 'Only if it was asked for.' })
  from?: Day;

  @ListOf(ResultProgressDto, { description: 'Each result is followed by those under it.' })
  results!: ResultProgressDto[];

  @ListOf(IndicatorStandingDto, { description: 'In the order of their results.' })
  indicators!: IndicatorStandingDto[];
}
