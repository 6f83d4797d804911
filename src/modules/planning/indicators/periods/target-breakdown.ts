import { isDeepStrictEqual } from 'node:util';
import type { Part } from '../../../../domain/arithmetic/figures.js';
import type { Scale } from '../../../../domain/indicator-kind.js';
import { invalidFields } from '../../../../platform/http/problem.js';
import type { DimensionCatalogue } from '../../../workspace/organisations/dimensions/dimension-catalogue.js';
import { breakdownFaults } from '../../../workspace/organisations/dimensions/figure-rules.js';
import { fromParts, toParts } from '../../../workspace/organisations/dimensions/parts.js';
import type { UpdatePeriodDto } from './period.dto.js';
import type { Period } from './period.entity.js';

/**
 * The category targets to store once `asked` is applied to `stored`, if they fit the indicator and the whole target.
 * What is sent back unchanged is not checked again, since a closed period can only be sent as it is.
 */
export function checkedTargetBreakdown(
  scale: Scale,
  catalogue: DimensionCatalogue,
  asked: Pick<UpdatePeriodDto, 'target' | 'targetBreakdown'>,
  stored: Pick<Period, 'target' | 'targetBreakdown'> = { target: null, targetBreakdown: null },
  field = 'targetBreakdown',
): Part[] | null {
  const current = fromParts(catalogue, stored.targetBreakdown);
  const { target = stored.target, targetBreakdown = current } = asked;
  if (target === stored.target && isDeepStrictEqual(structuredClone(targetBreakdown), current))
    return stored.targetBreakdown;
  const faults = breakdownFaults(scale, { value: target }, targetBreakdown, catalogue, field);
  if (faults.length > 0) throw invalidFields(faults);
  const parts = toParts(catalogue, targetBreakdown);
  // PostgreSQL reorders the keys of JSON, so an equal copy could pass for a change.
  return isDeepStrictEqual(parts, stored.targetBreakdown) ? stored.targetBreakdown : parts;
}
