import type { DayRange } from '../../../domain/days.js';
import { type Accumulation, addsOverTime } from '../../../domain/indicator-kind.js';
import { foldName } from '../../../domain/text.js';
import type { Placed } from '../progress/period-context.js';

export const OVERLAPS = ['covered_by_total', 'covers_others', 'with_and_without_site'] as const;

export type Overlap = (typeof OVERLAPS)[number];

type Period = DayRange & { id: string };

/** How an entry would stand to the indicator's others once all are approved, where that is not by being added to them. */
export function overlapsOf(
  entry: Placed,
  others: readonly Placed[],
  { accumulation, periods }: { accumulation: Accumulation; periods: readonly Period[] },
  own?: Period,
): Overlap[] {
  const spans = new Map(periods.map((period) => [period.id, period]));
  const siteOf = ({ site }: Placed): string => foldName(site ?? '');
  const covers = (total: Placed, other: Placed): boolean => {
    const [span, inner] = [spans.get(total.periodId ?? ''), spans.get(other.periodId ?? '')];
    if (!span || (siteOf(total) !== '' && siteOf(total) !== siteOf(other))) return false;
    return (
      other.date >= span.start &&
      other.date <= total.date &&
      (!inner || (inner.start >= span.start && inner.end <= span.end))
    );
  };
  const isMixed = (other: Placed): boolean =>
    own !== undefined &&
    other.date >= own.start &&
    other.date <= own.end &&
    (siteOf(other) === '') !== (siteOf(entry) === '');
  const adds = addsOverTime(accumulation);
  const found = {
    covered_by_total: adds && others.some((other) => covers(other, entry)),
    covers_others: adds && others.some((other) => covers(entry, other)),
    with_and_without_site: !adds && others.some(isMixed),
  };
  return OVERLAPS.filter((overlap) => found[overlap]);
}
