import type { Day } from '../../../domain/days.js';
import { TITLE_MAX } from '../../../domain/limits.js';
import { CalendarDay, Flag, ListOf, Nested, PlainText, WholeNumber } from '../../../platform/http/fields.js';
import { EntryDto } from '../../collecting/entries/entry.dto.js';
import { AsOfQuery, IndicatorIdentityDto, PeriodProgressDto } from '../progress/progress.dto.js';

export class ReportingPeriodDto {
  @CalendarDay({ example: '2026-01-01' })
  start!: Day;

  @CalendarDay({ example: '2026-03-31' })
  end!: Day;

  @PlainText({ nullable: true, example: 'Q1 2026' })
  label!: string | null;

  @WholeNumber({ example: 12, description: 'How many indicators have this period, leaving formulas aside.' })
  indicators!: number;

  @WholeNumber({ example: 3, description: 'How many of them have no entry for it, or only returned ones.' })
  unreported!: number;

  @WholeNumber({ example: 2, description: 'How many of their entries that are dated in it await review.' })
  awaitingReview!: number;

  @Flag({ example: false, description: 'Whether the logframe is closed through its last day.' })
  closed!: boolean;
}

export class ReportingPeriodsDto {
  @ListOf(ReportingPeriodDto, { description: 'In order of their ends. Of two that end together, the longer is last.' })
  periods!: ReportingPeriodDto[];
}

export class EntrySheetQuery extends AsOfQuery {
  @CalendarDay({ optional: true, description: 'The first day of the period. Give it with `end`.' })
  start?: Day;

  @CalendarDay({
    optional: true,
    description: 'The last day of the period. Without `start`, the shortest that ends then.',
  })
  end?: Day;
}

export class SheetEntryDto extends EntryDto {
  @WholeNumber({ example: 1, description: 'How many files and links are attached to it.' })
  evidence!: number;

  @Flag({ example: true, description: 'Whether you may change it now.' })
  editable!: boolean;
}

export class SheetRowDto {
  @PlainText({ nullable: true, example: null, description: 'Null for the row that is for no site.' })
  site!: string | null;

  @WholeNumber({ example: 1, description: 'How many entries it has for this period itself, in any state of review.' })
  entryCount!: number;

  @Nested(SheetEntryDto, { optional: true, description: 'The entry, if there is exactly one.' })
  entry?: SheetEntryDto;
}

export class SheetIndicatorDto extends IndicatorIdentityDto {
  @PlainText({ max: 2 * TITLE_MAX, example: '1.1 Boreholes are drilled', description: 'Its code and its name.' })
  resultName!: string;

  @Nested(PeriodProgressDto)
  period!: PeriodProgressDto;

  @Nested(PeriodProgressDto, { optional: true, description: 'The period before, if there is one.' })
  previousPeriod?: PeriodProgressDto;

  @Flag({
    example: false,
    description: 'Whether it has shorter periods inside this one, whose entries a figure here covers.',
  })
  holdsShorterPeriods!: boolean;

  @ListOf(SheetRowDto, { description: 'One for each site that it has ever been reported for.' })
  rows!: SheetRowDto[];
}

export class EntrySheetDto {
  @Nested(ReportingPeriodDto, { optional: true, description: 'Left out if no indicator has such a period.' })
  period?: ReportingPeriodDto;

  @ListOf(SheetIndicatorDto, {
    description: 'Those that have exactly this period and no formula, in the order of the tree.',
  })
  indicators!: SheetIndicatorDto[];
}
