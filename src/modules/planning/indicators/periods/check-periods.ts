import type { DayRange } from '../../../../domain/days.js';
import type { IndicatorKind } from '../../../../domain/indicator-kind.js';
import { periodsFault } from '../../../../domain/period-rules.js';
import { invalid } from '../../../../platform/http/problem.js';

export function checkPeriods(
  kind: Pick<IndicatorKind, 'accumulation'>,
  periods: readonly DayRange[],
  field: string,
): void {
  const fault = periodsFault(kind, periods);
  if (fault) throw invalid(field, fault);
}
