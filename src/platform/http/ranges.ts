import type { Day } from '../../domain/days.js';
import { invalid } from './problem.js';

export function checkDayOrder({ start, end }: { start?: Day | null; end?: Day | null }, endField = 'end'): void {
  if (start && end && end < start) throw invalid(endField, `must not be before the start, ${start}`);
}

export function checkExpiry({ expiresAt }: { expiresAt?: Date | null }): void {
  if (expiresAt && expiresAt <= new Date()) throw invalid('expiresAt', 'must be in the future');
}
