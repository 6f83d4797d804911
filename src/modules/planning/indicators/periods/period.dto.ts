import type { Day } from '../../../../domain/days.js';
import { FREQUENCIES, type Frequency } from '../../../../domain/generate-periods.js';
import { MAX_PARTS, MAX_PERIODS, NARRATIVE_MAX } from '../../../../domain/limits.js';
import { PatchType, StoredType } from '../../../../platform/http/dto.js';
import { CalendarDay, Figure, Id, ListOf, OneOf, PlainText } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';
import { PartDto } from '../../../workspace/organisations/dimensions/part.dto.js';

export class CreatePeriodDto {
  @CalendarDay({ example: '2026-01-01' })
  start!: Day;

  @CalendarDay({ example: '2026-03-31', description: 'The last day, included.' })
  end!: Day;

  @PlainText({ clearable: true, example: 'Q1 2026' })
  label?: string | null;

  @Figure({
    clearable: true,
    example: 250,
    description: 'The value planned for this period. For a `running` indicator, the total to reach by its end.',
  })
  target?: number | null;

  @PlainText({
    clearable: true,
    max: NARRATIVE_MAX,
    example: null,
    description: 'The target in words, or a note on it.',
  })
  targetText?: string | null;

  @ListOf(PartDto, {
    clearable: true,
    max: MAX_PARTS,
    example: [],
    description:
      'Targets by category, such as `[{ "categories": { "Sex": "Female" }, "value": 150 }]`. They need no `target` ' +
      'for the whole. If a number has one, parts that name the same dimensions may not add up to more.',
  })
  targetBreakdown?: PartDto[] | null;
}

export class UpdatePeriodDto extends PatchType(CreatePeriodDto) {}

export class PeriodDto extends StoredType(CreatePeriodDto) {
  @Id()
  indicatorId!: string;
}

export class SetPeriodsDto {
  @ListOf(CreatePeriodDto, {
    optional: true,
    max: MAX_PERIODS,
    description:
      'Every period that the indicator should have. Leave it out to generate them from `frequency`, `start` ' +
      'and `end`.',
  })
  periods?: CreatePeriodDto[];

  @OneOf(FREQUENCIES, { optional: true, description: 'How long each generated period is.' })
  frequency?: Frequency;

  @CalendarDay({
    optional: true,
    description: 'The first day of the first generated period. Quarters and years are counted from it.',
  })
  start?: Day;

  @CalendarDay({
    optional: true,
    description: 'The last day of the last generated period, which is cut short if need be.',
  })
  end?: Day;

  @Figure({
    clearable: true,
    description: 'The target of each generated period. Without it, periods that already exist keep theirs.',
  })
  target?: number | null;
}

export class PeriodsDto {
  @ListOf(PeriodDto)
  periods!: PeriodDto[];
}

export class PeriodsQuery extends SortableBy('start', 'end') {}
