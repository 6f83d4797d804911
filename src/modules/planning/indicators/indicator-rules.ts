import { isDeepStrictEqual } from 'node:util';
import type { Formula } from '../../../domain/formula.js';
import { type IndicatorKind, multiplierOf } from '../../../domain/indicator-kind.js';
import { invalid } from '../../../platform/http/problem.js';
import type { LibraryIndicator } from '../library/library-indicator.entity.js';
import { differenceInKind, resolveKind } from '../library/resolve-kind.js';
import type { Indicator } from './indicator.entity.js';

/** All that decides which figures an indicator's entries give. */
export type Definition = Pick<Indicator, 'measure' | 'accumulation' | 'per' | 'carryForward' | 'formula'>;

/** Indicators can be added up only if they are of one kind, so one that is linked shares that of its standard. */
export function kindFor(
  asked: Partial<IndicatorKind>,
  current: Parameters<typeof resolveKind>[1],
  standard: LibraryIndicator | null,
  formula: Formula | null | undefined,
): Required<IndicatorKind> {
  const kind = resolveKind(asked, current, { isRatio: formula?.operation === 'ratio' });
  const field = standard && differenceInKind(kind, standard);
  if (!field) return kind;
  const shared = field === 'per' ? multiplierOf(standard) : `"${standard[field]}"`;
  throw invalid(field, `must be ${shared}, like that of the library indicator "${standard.name}"`);
}

/** Only levels of sites are carried forward. An indicator that ceases to have them returns to the default. */
export function carryForwardFor(
  asked: boolean | undefined,
  current: boolean,
  { measure, accumulation, formula }: Pick<Definition, 'measure' | 'accumulation' | 'formula'>,
): boolean {
  if (accumulation === 'latest' && measure !== 'qualitative' && !formula) return asked ?? current;
  if (asked === false)
    throw invalid('carryForward', 'can be false only for a latest indicator with figures of its own');
  return true;
}

export const differsInScale = (a: Definition, b: Definition): boolean =>
  a.measure !== b.measure || multiplierOf(a) !== multiplierOf(b);

export const differsInMeaning = (a: Definition, b: Definition): boolean =>
  differsInScale(a, b) ||
  a.accumulation !== b.accumulation ||
  a.carryForward !== b.carryForward ||
  !isDeepStrictEqual(a.formula, b.formula);
