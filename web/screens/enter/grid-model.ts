import { foldName } from '../../../src/domain/text.js';
import type { Schemas } from '../../api/types.js';
import { type Categories, categoriesIn, partKey } from '../../editors/part-keys.js';

export type Indicator = Schemas['SheetIndicatorDto'];
export type Entry = Schemas['SheetEntryDto'];

/** One indicator at one site. */
export interface Row {
  key: string;
  indicator: Indicator;
  site: string | null;
  /** Its name for a screen reader, and in a block that is copied or pasted. */
  label: string;
  entry?: Entry;
  /** Why nothing can be typed in it. */
  lock?: string;
  isFirst: boolean;
  hasSiblings: boolean;
}

export interface Column {
  key: string;
  heading: string;
  /** For one part of a breakdown. */
  categories?: Categories;
}

export const NIL = 'nil';

export const isRate = ({ measure }: Indicator): boolean => measure === 'percentage' || measure === 'average';

export const rowKey = (indicatorId: string, site: string | null): string => `${indicatorId} ${foldName(site ?? '')}`;

export function takes({ indicator }: Row, { key, categories }: Column): boolean {
  if (key === 'numerator' || key === 'denominator') return isRate(indicator);
  return !categories || indicator.measure !== 'qualitative';
}

function lockOf({ entry, entryCount }: Schemas['SheetRowDto']): string | undefined {
  if (entryCount > 1) return `It has ${entryCount} entries. Open the indicator to change them`;
  if (!entry || entry.editable) return undefined;
  return entry.status === 'approved' ? 'It is approved' : 'Someone else entered it';
}

/** `added` are sites that only the draft has so far. `lock` holds for the whole period. */
export function rowsOf(
  indicators: readonly Indicator[],
  added: readonly [id: string, site: string | null][],
  lock?: string,
): Row[] {
  return indicators.flatMap((indicator) => {
    const known = new Set(indicator.rows.map(({ site }) => rowKey(indicator.id, site)));
    const fresh = added.filter(([id, site]) => id === indicator.id && !known.has(rowKey(id, site)));
    const all: Schemas['SheetRowDto'][] = [...indicator.rows, ...fresh.map(([, site]) => ({ site, entryCount: 0 }))];
    return all.map((row, index) => ({
      key: rowKey(indicator.id, row.site),
      indicator,
      site: row.site,
      label: [indicator.code, indicator.name, row.site && `(${row.site})`].filter(Boolean).join(' '),
      entry: row.entry,
      lock: lock ?? lockOf(row),
      isFirst: index === 0,
      hasSiblings: all.length > 1,
    }));
  });
}

/** A part that the draft has a figure for keeps its column, so that nothing is sent unseen. */
export function columnsOf(
  indicators: readonly Indicator[],
  dimensions: readonly Pick<Schemas['DimensionDto'], 'name' | 'categories'>[],
  draftedKeys: readonly string[],
): Column[] {
  const crossed = dimensions.reduce<Categories[]>(
    (so, { name, categories }) => so.flatMap((part) => categories.map((category) => ({ ...part, [name]: category }))),
    dimensions.length > 0 ? [{}] : [],
  );
  const parts = new Map(
    [...crossed, ...draftedKeys.map(categoriesIn).filter((part) => part !== undefined)].map((one) => [
      partKey(one),
      one,
    ]),
  );
  const fraction = [
    { key: 'numerator', heading: 'Numerator' },
    { key: 'denominator', heading: 'Denominator' },
  ];
  return [
    { key: 'value', heading: 'Figure' },
    ...Array.from(parts, ([key, categories]) => ({ key, categories, heading: Object.values(categories).join(', ') })),
    ...(indicators.some(isRate) ? fraction : []),
    { key: 'comment', heading: 'Comment' },
  ];
}
