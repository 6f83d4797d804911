import type { DimensionCatalogue } from '../../../workspace/organisations/dimensions/dimension-catalogue.js';
import { fromParts } from '../../../workspace/organisations/dimensions/parts.js';
import type { PeriodDto } from './period.dto.js';
import type { Period } from './period.entity.js';

export const presentPeriod = (period: Period, catalogue: DimensionCatalogue): PeriodDto => ({
  ...period,
  originalTarget: period.originalTarget ?? period.target,
  targetBreakdown: fromParts(catalogue, period.targetBreakdown),
});
