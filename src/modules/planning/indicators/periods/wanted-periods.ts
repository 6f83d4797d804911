import { generatePeriods } from '../../../../domain/generate-periods.js';
import { MAX_PERIODS } from '../../../../domain/limits.js';
import { omitUndefined } from '../../../../platform/database/conditions.js';
import { invalid } from '../../../../platform/http/problem.js';
import { checkDayOrder } from '../../../../platform/http/ranges.js';
import type { CreatePeriodDto, SetPeriodsDto } from './period.dto.js';

/** The periods that a request lists or describes. A listed one is given whole, so what it leaves out is cleared. */
export function wantedPeriods({ periods, ...generation }: Omit<SetPeriodsDto, 'mode' | 'reason'>): CreatePeriodDto[] {
  if (periods) {
    const [extra] = Object.keys(generation);
    if (extra) throw invalid(extra, 'cannot be given together with periods');
    for (const [index, period] of periods.entries()) checkDayOrder(period, `periods[${index}].end`);
    return periods.map((period) => ({ label: null, target: null, targetText: null, targetBreakdown: null, ...period }));
  }
  const { frequency, start, end, target } = generation;
  if (!frequency) throw invalid('periods', 'is required, unless frequency, start and end are given');
  if (!start || !end) throw invalid(start ? 'end' : 'start', 'is required with frequency');
  checkDayOrder({ start, end });
  return generatePeriods(frequency, { start, end })
    .take(MAX_PERIODS + 1)
    .map((period) => ({ ...period, ...omitUndefined({ target }) }))
    .toArray();
}
