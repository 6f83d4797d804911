import { isDeepStrictEqual } from 'node:util';
import type { Part } from '../../../../domain/arithmetic/figures.js';
import { describeRange } from '../../../../domain/days.js';
import type { Scale } from '../../../../domain/indicator-kind.js';
import { type FieldError, invalid, invalidFields } from '../../../../platform/http/problem.js';
import type { DimensionCatalogue } from '../../../workspace/organisations/dimensions/dimension-catalogue.js';
import { breakdownFaults } from '../../../workspace/organisations/dimensions/figure-rules.js';
import { fromParts, toParts } from '../../../workspace/organisations/dimensions/parts.js';
import type { UpdatePeriodDto } from './period.dto.js';
import type { Period } from './period.entity.js';

type StoredTargets = Pick<Period, 'target' | 'targetBreakdown'>;

export const targetBreakdownFaults = (
  scale: Scale,
  catalogue: DimensionCatalogue,
  { target, targetBreakdown }: StoredTargets,
): FieldError[] =>
  breakdownFaults(scale, { value: target }, fromParts(catalogue, targetBreakdown), catalogue, 'targetBreakdown');

/** For an indicator that is about to get this scale. `field` is the one that changes. */
export function checkTargetBreakdownsSuit(
  scale: Scale,
  catalogue: DimensionCatalogue,
  periods: readonly Period[],
  field: string,
): void {
  for (const period of periods) {
    const [fault] = targetBreakdownFaults(scale, catalogue, period);
    if (!fault) continue;
    const cause = `${fault.field} ${fault.message}`;
    throw invalid(
      field,
      `does not suit the targets by category of the period ${describeRange(period)}, where ${cause}`,
    );
  }
}

/**
 * The category targets to store once `asked` is applied to `stored`, if they fit the indicator and the whole target.
 * What is sent back unchanged is not checked again, since a closed period can only be sent as it is.
 */
export function checkedTargetBreakdown(
  scale: Scale,
  catalogue: DimensionCatalogue,
  asked: Pick<UpdatePeriodDto, 'target' | 'targetBreakdown'>,
  stored: StoredTargets = { target: null, targetBreakdown: null },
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
