import { PickType } from '@nestjs/swagger';
import type { Day } from '../../../domain/days.js';
import { NARRATIVE_MAX, TITLE_MAX } from '../../../domain/limits.js';
import {
  CalendarDay,
  Computed,
  Flag,
  Id,
  Nested,
  OneOf,
  oneOfCheck,
  PlainText,
  SimpleList,
  WholeNumber,
} from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';
import { exampleId } from '../../../platform/openapi/default-examples.js';
import { EntryDto } from '../../collecting/entries/entry.dto.js';
import { NameOf } from '../../identity/audit/name-of.decorator.js';
import { ExpenseDto } from '../../planning/budgets/expenses/expense.dto.js';
import { IndicatorIdentityDto, PeriodProgressDto } from '../progress/progress.dto.js';
import { type Overlap, OVERLAPS } from './overlaps.js';

const KINDS = ['entry', 'expense'] as const;

class SubmittedExpenseDto extends PickType(ExpenseDto, ['amount', 'currency', 'reference', 'description']) {}

export class AwaitingReviewDto {
  @OneOf(KINDS)
  kind!: (typeof KINDS)[number];

  @Id({ example: exampleId('entry'), description: 'The id of the entry or the expense.' })
  id!: string;

  @Id()
  organisationId!: string;

  @Id()
  projectId!: string;

  @Id()
  logframeId!: string;

  @PlainText({ max: TITLE_MAX, example: 'Results framework 2026 to 2028' })
  logframeName!: string;

  @PlainText({
    nullable: true,
    max: TITLE_MAX,
    example: 'People with safe water',
    description: 'The name of its indicator or its budget line.',
  })
  subject!: string | null;

  @CalendarDay({ example: '2026-03-15' })
  date!: Day;

  @PlainText({ nullable: true, max: NARRATIVE_MAX, example: '200', description: 'What it reports, in short.' })
  summary!: string | null;

  @Id()
  createdBy!: string;

  @NameOf('createdBy')
  createdByName?: string | null;

  @Flag({
    example: false,
    description: 'It is dated in a closed period, so it can be neither approved nor returned until that is reopened.',
  })
  closed!: boolean;

  @PlainText({ max: TITLE_MAX, example: 'Safe water in the northern districts' })
  projectName!: string;

  @WholeNumber({ min: 1, example: 1, description: 'Send it among `versions`, so as to approve only what you saw.' })
  version!: number;

  @WholeNumber({ example: 1, description: 'How many files and links are attached to it.' })
  evidence!: number;

  @Nested(EntryDto, { optional: true, description: 'For an entry: all of it.' })
  entry?: EntryDto;

  @Nested(IndicatorIdentityDto, { optional: true, description: 'For an entry: its indicator.' })
  indicator?: IndicatorIdentityDto;

  @Nested(PeriodProgressDto, {
    optional: true,
    description:
      'For an entry: the period that it names, or the shortest that holds it. Its actual is what is approved.',
  })
  period?: PeriodProgressDto;

  @Nested(PeriodProgressDto, { optional: true, description: 'The period before that one.' })
  previousPeriod?: PeriodProgressDto;

  @Computed({
    optional: true,
    example: null,
    description: 'For an entry with a numerator: what the fraction comes to.',
  })
  rate?: number | null;

  @SimpleList(
    { type: 'string', enum: OVERLAPS },
    {
      optional: true,
      max: OVERLAPS.length,
      example: [],
      description:
        "For an entry: why it would not simply be added to those that are approved or submitted. A period's total " +
        'covers it, or it is a total that covers others, or its period has levels both with a site and without.',
    },
    oneOfCheck(OVERLAPS),
  )
  overlaps?: Overlap[];

  @Nested(SubmittedExpenseDto, { optional: true, description: 'For an expense: what was spent.' })
  expense?: SubmittedExpenseDto;
}

export class ReviewQueueQuery extends SortableBy('date') {
  @OneOf(KINDS, { optional: true })
  kind?: AwaitingReviewDto['kind'];

  @Flag({ optional: true, fromText: true, description: 'With `false`, only what can be reviewed now.' })
  closed?: boolean;

  @Id({ optional: true })
  organisationId?: string;

  @Id({ optional: true })
  projectId?: string;

  @Id({ optional: true })
  logframeId?: string;
}
