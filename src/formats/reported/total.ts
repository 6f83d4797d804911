import type { PlannedPart } from '../plan.js';
import type { Fraction } from './stated-value.js';

/** What a period states for one place, or for no place in particular. */
export interface Total {
  site: string | null;
  value: number | null;
  fraction?: Fraction;
  breakdown: PlannedPart[];
  /** What could not be read as a figure. */
  text: string | null;
  /** Comments, and figures that had to be set aside. */
  notes: string | null;
}
