import { defaultAccumulation, type IndicatorKind } from '../../../domain/indicator-kind.js';
import { invalid } from '../../../platform/http/problem.js';

/** The kind that results from a request. A new measure brings its own default accumulation. */
export function resolveKind(
  asked: Partial<IndicatorKind>,
  current: Partial<IndicatorKind> & Pick<IndicatorKind, 'measure'>,
): IndicatorKind {
  const { measure = current.measure, direction = current.direction ?? 'increase' } = asked;
  const kept = measure === current.measure ? current.accumulation : undefined;
  const accumulation = asked.accumulation ?? kept ?? defaultAccumulation(measure);
  if (measure === 'percentage' && accumulation === 'running')
    throw invalid('accumulation', 'cannot be running for a percentage');
  return { measure, accumulation, direction };
}

export const differenceInKind = (a: IndicatorKind, b: IndicatorKind): keyof IndicatorKind | undefined =>
  (['measure', 'accumulation', 'direction'] as const).find((field) => a[field] !== b[field]);
