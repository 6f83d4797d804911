import type { Day } from '../../../../domain/days.js';
import { FREQUENCIES, type Frequency } from '../../../../domain/generate-periods.js';
import { MAX_PERIODS, NARRATIVE_MAX } from '../../../../domain/limits.js';
import { PatchType, StoredType } from '../../../../platform/http/dto.js';
import { CalendarDay, Figure, Id, ListOf, OneOf, PlainText } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';

export class CreatePeriodDto {
  @CalendarDay({ example: '2026-01-01' })
  start!: Day;

  @CalendarDay({ example: '2026-03-31', description: 'The last day, included.' })
  end!: Day;

  @PlainText({ clearable: true, example: 'Q1 2026' })
  label?: string | null;

  @Figure({ clearable: true, example: 250 })
  target?: number | null;

  @PlainText({ clearable: true, max: NARRATIVE_MAX, description: 'The target in words, or a note on it.' })
  targetText?: string | null;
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
    description: 'All the periods. Or give `frequency`, `start` and `end`.',
  })
  periods?: CreatePeriodDto[];

  @OneOf(FREQUENCIES, { optional: true })
  frequency?: Frequency;

  @CalendarDay({ optional: true, description: 'Where the first generated period, and the year, begins.' })
  start?: Day;

  @CalendarDay({ optional: true })
  end?: Day;

  @Figure({
    clearable: true,
    description: 'For each generated period. Without it, periods that already exist keep theirs.',
  })
  target?: number | null;
}

export class PeriodsDto {
  @ListOf(PeriodDto)
  periods!: PeriodDto[];
}

export class PeriodsQuery extends SortableBy('start', 'end') {}
