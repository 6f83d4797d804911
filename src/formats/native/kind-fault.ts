import { accumulationFault } from '../../domain/indicator-kind.js';
import type { PlannedIndicator } from '../plan.js';

type Kind = Pick<PlannedIndicator, 'measure' | 'accumulation' | 'per' | 'carryForward' | 'formula'>;

/** Why an indicator cannot have these settings together, or null. */
export function kindFault({ measure, accumulation, per, carryForward, formula }: Kind): string | null {
  const fault = accumulationFault(measure, accumulation);
  if (fault) return `gives it an accumulation that ${fault}`;
  if (per != null && measure !== 'average' && !(measure === 'number' && formula?.operation === 'ratio'))
    return 'gives it a "per", which is only for an average, or a number whose formula is a ratio';
  if (carryForward === false && (accumulation !== 'latest' || formula))
    return 'turns off carrying forward, which is only for a latest indicator with entries of its own';
  return null;
}
