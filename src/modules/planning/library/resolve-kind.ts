import {
  accumulationFault,
  defaultAccumulation,
  type IndicatorKind,
  multiplierOf,
} from '../../../domain/indicator-kind.js';
import { invalid } from '../../../platform/http/problem.js';

/** The kind that results from a request. A new measure brings its own accumulation, but keeps any `per` that suits it. */
export function resolveKind(
  asked: Partial<IndicatorKind>,
  current: Partial<IndicatorKind> & Pick<IndicatorKind, 'measure'>,
  { isRatio = false } = {},
): Required<IndicatorKind> {
  const { measure = current.measure, direction = current.direction ?? 'increase' } = asked;
  const kept = measure === current.measure ? current : undefined;
  const accumulation = asked.accumulation ?? kept?.accumulation ?? defaultAccumulation(measure);
  const fault = accumulationFault(measure, accumulation);
  if (fault) throw invalid('accumulation', fault);

  const takesPer = measure === 'average' || (measure === 'number' && isRatio);
  if (asked.per != null && !takesPer)
    throw invalid('per', 'is only for an average, or for a number whose formula is a ratio');
  const { per = current.per } = asked;
  return { measure, accumulation, direction, per: takesPer ? (per ?? (measure === 'average' ? 1 : null)) : null };
}

export const differenceInKind = (a: IndicatorKind, b: IndicatorKind): keyof IndicatorKind | undefined =>
  (['measure', 'accumulation', 'direction'] as const).find((field) => a[field] !== b[field]) ??
  (multiplierOf(a) === multiplierOf(b) ? undefined : 'per');
