import { Trigger } from '@mikro-orm/decorators/legacy';
import type { Day } from '../../../domain/days.js';
import { LOCKED_SQLSTATE } from '../../../platform/database/database-errors.js';
import { Problem } from '../../../platform/http/problem.js';
import type { Logframe } from './logframe.entity.js';

/**
 * Makes PostgreSQL refuse to add, change or delete a row whose `column` is on or before its logframe's
 * `lockedThrough`. As a trigger it holds for every route, batch, import and cascade alike, and it cannot race,
 * since each writer holds the logframe's row.
 */
export function Lockable(column: string, subject: string): ClassDecorator {
  const day = `least(old."${column}", new."${column}")`;
  const closed = 'from logframes where id = coalesce(new.logframe_id, old.logframe_id)';
  const message = `${subject} % is locked: the logframe is closed through %.`;
  const body = [
    `if ${day} <= (select locked_through ${closed}) then`,
    `raise exception '${message}', ${day}, (select locked_through ${closed}) using errcode = '${LOCKED_SQLSTATE}';`,
    'end if;',
    'return coalesce(new, old);',
  ].join(' ');
  return Trigger({
    name: 'refuse_locked',
    timing: 'before',
    events: ['insert', 'update', 'delete'],
    body,
  }) as ClassDecorator;
}

/** For a change that leaves rows as they are but alters what they mean, which the trigger cannot see. */
export function refuseIfAnyLocked({ lockedThrough }: Logframe, days: readonly Day[]): void {
  if (lockedThrough && days.some((day) => day <= lockedThrough)) {
    throw new Problem(
      'locked',
      `That would change figures that are locked: the logframe is closed through ${lockedThrough}.`,
    );
  }
}
