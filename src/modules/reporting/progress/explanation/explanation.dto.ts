import { PickType } from '@nestjs/swagger';
import { type Step, STEP_SUBJECTS } from '../../../../domain/arithmetic/explanation/explain.js';
import { type Reason, REASONS } from '../../../../domain/arithmetic/explanation/reasons.js';
import { NARRATIVE_MAX, TITLE_MAX } from '../../../../domain/limits.js';
import { Computed, Flag, Id, ListOf, OneOf, PlainText, WholeNumber } from '../../../../platform/http/fields.js';
import { EntryDto } from '../../../collecting/entries/entry.dto.js';
import { IndicatorProgressDto } from '../progress.dto.js';
import { COUNTED, NOT_COUNTED, STEPS } from './explanation.examples.js';

export const LISTED_ENTRIES = 1000;

class ExplanationStepDto implements Step {
  @OneOf(STEP_SUBJECTS, { example: 'toDate.percent', description: 'Most are the path of its figure in progress.' })
  about!: Step['about'];

  @PlainText({ max: NARRATIVE_MAX, example: 'That is 100 × 200 / 250 = 80%.' })
  text!: string;

  @Computed({ example: 80, description: 'The figure that the step arrives at, as progress shows it.' })
  figure!: number | null;
}

export class CountedEntryDto extends PickType(EntryDto, [
  'id',
  'date',
  'site',
  'value',
  'numerator',
  'denominator',
  'periodId',
]) {}

export class UncountedEntryDto extends CountedEntryDto {
  @OneOf(Object.keys(REASONS), { example: 'period_not_ended', description: 'More may be added.' })
  reason!: Reason;

  @PlainText({ example: REASONS.period_not_ended, description: 'The reason, for people.' })
  detail!: string;

  @Flag({ example: true, description: 'Whether it counts in `overall` all the same.' })
  inOverall!: boolean;
}

class OperandDto {
  @Id()
  id!: string;

  @PlainText({ max: TITLE_MAX, example: 'Doses given' })
  name!: string;

  @Computed({ example: 200 })
  actual!: number | null;
}

export class ExplanationDto extends PickType(IndicatorProgressDto, [
  'id',
  'name',
  'asOf',
  'status',
  'flags',
  'score',
  'toDate',
  'overall',
]) {
  @ListOf(ExplanationStepDto, { example: STEPS, description: 'The working, in order. The last step gives the status.' })
  steps!: Step[];

  @OneOf(['toDate.compared.actual', 'overall.actual'], {
    description:
      'The figure that the lists below are about: the one behind the status, or the overall one if there is no target to date.',
  })
  basis!: string;

  @ListOf(CountedEntryDto, {
    example: COUNTED,
    description: `The entries that counted, in order of date. At most the last ${LISTED_ENTRIES}.`,
  })
  counted!: CountedEntryDto[];

  @WholeNumber({ example: 1 })
  countedTotal!: number;

  @ListOf(UncountedEntryDto, {
    example: NOT_COUNTED,
    description: `Every other entry, with its reason. At most the last ${LISTED_ENTRIES}.`,
  })
  notCounted!: UncountedEntryDto[];

  @WholeNumber({ example: 1 })
  notCountedTotal!: number;

  @ListOf(OperandDto, {
    example: [],
    description: 'For a formula: what each of its indicators gave. Each has an explanation of its own.',
  })
  operands!: OperandDto[];
}
