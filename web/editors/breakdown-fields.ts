import type { Item } from '../api/item.js';
import type { Schemas } from '../api/types.js';
import type { Field } from '../forms/fields.js';
import { categoriesIn, partKey } from './part-keys.js';

type Part = Schemas['PartDto'];
type Flat = Record<string, unknown>;

// A breakdown is a list in the API, and in a form one field for each category. A dimension that has a figure stays in sight.

export function breakdownFields(dimensions: readonly Schemas['DimensionDto'][]): Field[] {
  if (dimensions.length === 0) return [];
  return [
    { name: 'by', label: 'Add a breakdown by', options: dimensions.map(({ name }) => [name, name]) },
    ...dimensions.flatMap(({ name, categories }) =>
      categories.map((category): Field => ({
        name: partKey({ [name]: category }),
        label: category,
        kind: 'number',
        half: true,
        when: (raw, start) =>
          raw.by === name || categories.some((one) => [raw, start].some((values) => values[partKey({ [name]: one })])),
      })),
    ),
  ];
}

const flattened = (parts: readonly Part[] | null): Flat =>
  Object.fromEntries((parts ?? []).map(({ categories, value }) => [partKey(categories), value]));

/** Parts that the form did not touch stay as they are. */
export function unflattened({ by, ...values }: Flat, list: string, before: readonly Part[] | null = null): Flat {
  const fields = Object.entries(values);
  const parts = new Map(before?.map((part) => [partKey(part.categories), part]));
  for (const [key, value] of fields) {
    const categories = categoriesIn(key);
    if (categories && value === null) parts.delete(key);
    else if (categories) parts.set(key, { categories, value: value as number });
  }
  const others = fields.filter(([key]) => !categoriesIn(key));
  return Object.fromEntries(others.length < fields.length ? [...others, [list, [...parts.values()]]] : others);
}

export function withBreakdown<List extends string, Row extends Record<List, Part[] | null>, Changes>(
  item: Item<Row, Changes>,
  row: Row,
  list: List,
): { item: Item<Row, Flat>; row: Row } {
  const flat = (version: Row): Row => ({ ...version, ...flattened(version[list]) });
  return {
    row: flat(row),
    item: {
      ...item,
      read: async () => flat(await item.read()),
      change: async (changes, guard) =>
        item.change(unflattened(changes, list, (await item.read())[list]) as Changes, guard),
    },
  };
}
