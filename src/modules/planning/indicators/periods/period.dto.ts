import type { Day } from '../../../../domain/days.js';
import { FREQUENCIES, type Frequency } from '../../../../domain/generate-periods.js';
import { MAX_PARTS, MAX_PERIODS, NARRATIVE_MAX } from '../../../../domain/limits.js';
import { PatchType, StoredType } from '../../../../platform/http/dto.js';
import { CalendarDay, Figure, Id, ListOf, OneOf, PlainText } from '../../../../platform/http/fields.js';
import { SortableBy } from '../../../../platform/http/paging.js';
import { PartDto } from '../../../workspace/organisations/dimensions/part.dto.js';

const SET_MODES = ['replace', 'extend'] as const;

const Reason = (): PropertyDecorator =>
  PlainText({
    optional: true,
    min: 1,
    max: 2000,
    example: 'Floods closed the road for six weeks.',
    description: 'Why targets are revised. Anyone who may read the logframe sees it in the history of the period.',
  });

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

export class UpdatePeriodDto extends PatchType(CreatePeriodDto) {
  @Reason()
  reason?: string;
}

export class PeriodDto extends StoredType(CreatePeriodDto) {
  @Id()
  indicatorId!: string;

  @Figure({
    nullable: true,
    example: 250,
    description: 'The first `target` that it had. It differs from `target` only after a revision.',
  })
  originalTarget!: number | null;
}

export class SetPeriodsDto {
  @ListOf(CreatePeriodDto, {
    optional: true,
    max: MAX_PERIODS,
    description:
      'Every period that the indicator should have, or with `extend` those to add. Leave it out to generate them ' +
      'from `frequency`, `start` and `end`.',
  })
  periods?: CreatePeriodDto[];

  @OneOf(FREQUENCIES, { optional: true, description: 'How long each generated period is.' })
  frequency?: Frequency;

  @CalendarDay({
    optional: true,
    description: 'The first day of the first generated period. Weeks, quarters and years are counted from it.',
  })
  start?: Day;

  @CalendarDay({
    optional: true,
    description: 'The last day of the last generated period, which is cut short if need be.',
  })
  end?: Day;

  @Figure({
    clearable: true,
    description:
      'The target of each generated period. Without it, periods that already exist keep theirs, and new ones ' +
      'inherit what they can from those that they replace.',
  })
  target?: number | null;

  @OneOf(SET_MODES, {
    default: 'replace',
    description: 'With `extend`, periods are only added, and every one that exists stays exactly as it is.',
  })
  mode?: (typeof SET_MODES)[number];

  @Reason()
  reason?: string;
}

class RemovedTargetDto {
  @Id({ description: 'The period that had it, which may now be deleted.' })
  periodId!: string;

  @CalendarDay({ example: '2025-10-01' })
  start!: Day;

  @CalendarDay({ example: '2025-12-31' })
  end!: Day;

  @PlainText({ nullable: true, example: 'Q4 2025' })
  label!: string | null;

  @Figure({
    nullable: true,
    example: 100,
    description: 'The target that was lost. Null if there was none, or it lives on.',
  })
  target!: number | null;

  @PlainText({ nullable: true, max: NARRATIVE_MAX, example: null, description: 'The words that were lost, if any.' })
  targetText!: string | null;

  @ListOf(PartDto, { example: [], description: 'The targets by category that were lost.' })
  targetBreakdown!: PartDto[];
}

export class PeriodsDto {
  @ListOf(PeriodDto)
  periods!: PeriodDto[];

  @ListOf(RemovedTargetDto, {
    description:
      'Every target that was cleared, or whose period was deleted with no other inheriting it. One that was given ' +
      'another value is in the history of its period instead.',
  })
  removedTargets!: RemovedTargetDto[];
}

export class PeriodsQuery extends SortableBy('start', 'end') {}
