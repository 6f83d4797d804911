import { ApiProperty, IntersectionType, OmitType, PickType } from '@nestjs/swagger';
import { type Status, STATUSES } from '../../../domain/arithmetic/achievement.js';
import { FLAGS, type ProgressFlag } from '../../../domain/arithmetic/flags.js';
import { MAX_ROWS, TITLE_MAX } from '../../../domain/limits.js';
import { Computed, Id, IdList, ListOf, Nested, OneOf, PlainText } from '../../../platform/http/fields.js';
import { exampleId } from '../../../platform/openapi/default-examples.js';
import { LibraryIndicatorDto, LibraryIndicatorsQuery } from '../../planning/library/library-indicator.dto.js';
import { ActualDto, AsOfQuery, BreakdownQuery, CategoryProgressDto, ComparisonDto } from '../progress/progress.dto.js';
import { category, comparison, comparisonToDate, OVERALL, TO_DATE } from '../progress/progress.examples.js';

const EXAMPLE_PROJECTS = [
  {
    projectId: exampleId('project'),
    name: 'Safe water in the northern districts',
    indicatorIds: [exampleId('indicator')],
    toDate: TO_DATE,
    overall: OVERALL,
    share: 40,
  },
  {
    projectId: exampleId('secondProject'),
    name: 'Safe water in the southern districts',
    indicatorIds: [exampleId('secondIndicator')],
    toDate: comparisonToDate(340, 350),
    overall: comparison(360, 700),
    share: 60,
  },
];

export class OverviewQuery extends AsOfQuery {
  @Id({ optional: true, description: 'Count only the projects of this programme.' })
  programId?: string;
}

export class PortfolioQuery extends IntersectionType(LibraryIndicatorsQuery, OverviewQuery, BreakdownQuery) {}

class ProjectNameDto {
  @Id()
  projectId!: string;

  @PlainText({ max: TITLE_MAX, example: 'Safe water in the northern districts' })
  name!: string;
}

class ProjectShareDto extends ProjectNameDto {
  @IdList({ max: MAX_ROWS, description: "The project's indicators that are linked to the library indicator." })
  indicatorIds!: string[];

  @Nested(ComparisonDto)
  toDate!: ComparisonDto;

  @Nested(ComparisonDto)
  overall!: ComparisonDto;

  @Nested(ActualDto, { optional: true, description: 'Only with `from`.' })
  range?: ActualDto;

  @Computed({
    example: 40,
    description:
      "The project's part of the overall actual, as a percentage. For a percentage indicator, its part of " +
      'the pooled denominator.',
  })
  share!: number | null;
}

export class PortfolioCategoryDto extends OmitType(CategoryProgressDto, ['periods']) {}

export class PortfolioItemDto extends PickType(LibraryIndicatorDto, [
  'code',
  'name',
  'measure',
  'accumulation',
  'direction',
  'unit',
]) {
  @Id()
  libraryIndicatorId!: string;

  @Computed({ example: null, description: 'What an average is multiplied by.' })
  per!: number | null;

  @OneOf(STATUSES, {
    example: 'on_track',
    description: 'As for an indicator, but always with the default tolerance of 15.',
  })
  status!: Status;

  @ApiProperty({
    enum: FLAGS,
    isArray: true,
    example: [],
    description:
      'The flags of the linked indicators, and `cannot_pool` or `mixed_units` if a project is in `notPooled`.',
  })
  flags!: ProgressFlag[];

  @Nested(ComparisonDto, { example: comparisonToDate(540, 600) })
  toDate!: ComparisonDto;

  @Nested(ComparisonDto, { example: comparison(600, 1200) })
  overall!: ComparisonDto;

  @Nested(ActualDto, {
    optional: true,
    example: { target: 600, actual: 540, percent: 90 },
    description: 'Only with `from`: from that day up to `asOf`.',
  })
  range?: ActualDto;

  @ListOf(ProjectShareDto, {
    example: EXAMPLE_PROJECTS,
    description: 'Only those that you may read are listed, and counted.',
  })
  projects!: ProjectShareDto[];

  @ListOf(ProjectNameDto, {
    example: [],
    description: 'Projects with a figure that is left out: a rate that has no denominator, or a count in another unit.',
  })
  notPooled!: ProjectNameDto[];

  @ListOf(ProjectNameDto, {
    example: [],
    description:
      'Projects that have a target to date and have reported nothing. Their targets still count, unless lower is better.',
  })
  notReported!: ProjectNameDto[];

  @ListOf(ProjectNameDto, {
    example: [],
    description: 'Projects with an indicator that has this name or code but is not linked, and so is not counted.',
  })
  notLinked!: ProjectNameDto[];

  @ListOf(PortfolioCategoryDto, {
    optional: true,
    example: [category('Female', 290, 320), category('Male', 245, 273), category('Unspecified', 5, 7)],
    description: 'Only with `by`: a row for each category of that dimension.',
  })
  categories?: PortfolioCategoryDto[];
}
