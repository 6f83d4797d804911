import type { DayRange } from '../../../formats/days.js';
import type { IndicatorKind } from '../../../formats/indicator-kind.js';
import { periodsFault } from '../../../formats/period-rules.js';
import { invalid } from '../../../platform/http/problem.js';

export function checkPeriods(
  kind: Pick<IndicatorKind, 'accumulation'>,
  periods: readonly DayRange[],
  field: string,
): void {
  const fault = periodsFault(kind, periods);
  if (fault) throw invalid(field, fault);
}
