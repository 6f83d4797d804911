import { addDays, addMonths, type Day, today } from '../../domain/days.js';

// The demo's projects began seven quarters ago and run for twelve, so they are always mid-way.
export const QUARTERS_ENDED = 7;
const QUARTERS = 12;

/** The first day of a quarter of the demo, counted from 0. */
export function quarterStart(index: number): Day {
  const [year, month] = today().split('-');
  const january = `${String(year)}-01-01`;
  return addMonths(january, 3 * (Math.floor((Number(month) - 1) / 3) - QUARTERS_ENDED + index)) ?? january;
}

export const quarterEnd = (index: number): Day => addDays(quarterStart(index + 1), -1);

export const SPAN = { start: quarterStart(0), end: quarterEnd(QUARTERS - 1) };
