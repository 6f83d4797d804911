import type { Day } from '../../../../domain/days.js';
import { TITLE_MAX } from '../../../../domain/limits.js';
import { CalendarDay, Id, ListOf, Nested, OneOf, PlainText, WholeNumber } from '../../../../platform/http/fields.js';

export const LISTED_TASKS = 100;

export const DUE_WITHIN_DAYS = 30;

export class TaskDto {
  @Id()
  logframeId!: string;

  @PlainText({ max: TITLE_MAX, example: 'Results framework 2026 to 2028' })
  logframeName!: string;

  @PlainText({ max: TITLE_MAX, example: 'Safe water in the northern districts' })
  projectName!: string;

  @OneOf(['entry', 'expense'])
  kind!: 'entry' | 'expense';

  @WholeNumber({ example: 3, description: 'How many there are, or for a period how many indicators lack one.' })
  count!: number;

  @CalendarDay({ nullable: true, example: '2026-01-01', description: 'The period, if the task is about one.' })
  start!: Day | null;

  @CalendarDay({ nullable: true, example: '2026-03-31' })
  end!: Day | null;

  @PlainText({ nullable: true, example: 'Q1 2026' })
  label!: string | null;
}

export class TasksDto {
  @WholeNumber({ example: 1 })
  total!: number;

  @ListOf(TaskDto, { description: `At most ${LISTED_TASKS}, the latest period first.` })
  items!: TaskDto[];
}

export class WorklistDto {
  @Nested(TasksDto, { description: 'What you recorded and was returned to you, by period.' })
  returned!: TasksDto;

  @Nested(TasksDto, { description: 'What you can approve or return now, by logframe.' })
  awaitingReview!: TasksDto;

  @Nested(TasksDto, { description: 'Open periods that have ended, with indicators that nobody has reported.' })
  overdue!: TasksDto;

  @Nested(TasksDto, { description: `The same for periods that have begun, and end within ${DUE_WITHIN_DAYS} days.` })
  due!: TasksDto;
}
