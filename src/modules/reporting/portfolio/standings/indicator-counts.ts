import { type Status, STATUSES } from '../../../../domain/arithmetic/achievement.js';
import type { ProgressFlag } from '../../../../domain/arithmetic/flags.js';
import type { IndicatorCountsDto } from '../dashboard/dashboard.dto.js';
import type { Surveyed } from './indicator-survey.js';

export function countIndicators(indicators: readonly Surveyed[]): IndicatorCountsDto {
  const byStatus = Object.fromEntries(STATUSES.map((status) => [status, 0])) as Record<Status, number>;
  const byFlag: Partial<Record<ProgressFlag, number>> = {};
  for (const { status, flags } of indicators) {
    byStatus[status]++;
    for (const flag of flags) byFlag[flag] = (byFlag[flag] ?? 0) + 1;
  }
  return { total: indicators.length, byStatus, byFlag };
}
