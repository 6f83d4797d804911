import { ApiProperty, IntersectionType, OmitType, PickType } from '@nestjs/swagger';
import { type Status, STATUSES } from '../../../domain/arithmetic/achievement.js';
import { FLAGS, type ProgressFlag } from '../../../domain/arithmetic/indicator-progress.js';
import { MAX_ROWS, TITLE_MAX } from '../../../domain/limits.js';
import { Computed, Id, IdList, ListOf, Nested, OneOf, PlainText } from '../../../platform/http/fields.js';
import { LibraryIndicatorDto, LibraryIndicatorsQuery } from '../../planning/library/library-indicator.dto.js';
import { AsOfQuery, CategoryProgressDto, ComparisonDto, IndicatorProgressQuery } from '../progress/progress.dto.js';

export class OverviewQuery extends AsOfQuery {
  @Id({ optional: true, description: 'Count only the projects of this program.' })
  programId?: string;
}

export class PortfolioQuery extends IntersectionType(LibraryIndicatorsQuery, OverviewQuery, IndicatorProgressQuery) {}

class ProjectNameDto {
  @Id()
  projectId!: string;

  @PlainText({ max: TITLE_MAX })
  name!: string;
}

class ProjectShareDto extends ProjectNameDto {
  @IdList({ max: MAX_ROWS, description: 'Its indicators that are linked.' })
  indicatorIds!: string[];

  @Nested(ComparisonDto)
  toDate!: ComparisonDto;

  @Nested(ComparisonDto)
  overall!: ComparisonDto;

  @Computed({
    example: 40,
    description: 'Its percentage of the overall actual, or for a percentage of the denominator.',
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

  @OneOf(STATUSES, { example: 'on_track', description: 'With the default tolerance of 15.' })
  status!: Status;

  @ApiProperty({
    enum: FLAGS,
    isArray: true,
    example: [],
    description: 'Those of any linked indicator, and `cannot_pool`.',
  })
  flags!: ProgressFlag[];

  @Nested(ComparisonDto)
  toDate!: ComparisonDto;

  @Nested(ComparisonDto)
  overall!: ComparisonDto;

  @ListOf(ProjectShareDto, { description: 'Only those that you may read are listed, and counted.' })
  projects!: ProjectShareDto[];

  @ListOf(ProjectNameDto, {
    description: 'Projects whose percentage has no denominator, and so is not in the pooled figure.',
  })
  notPooled!: ProjectNameDto[];

  @ListOf(ProjectNameDto, {
    description: 'Projects whose target is in `toDate` though they have reported nothing, which skews the percentage.',
  })
  notReported!: ProjectNameDto[];

  @ListOf(PortfolioCategoryDto, { optional: true, description: 'With `by`.' })
  categories?: PortfolioCategoryDto[];
}
