import { foldName, quoteAll } from '../../../../domain/text.js';
import type { Category, Dimension } from './dimension.entity.js';

export const findByName = <T extends { name: string }>(items: readonly T[], name: string): T | undefined => {
  const wanted = foldName(name);
  return items.find((item) => foldName(item.name) === wanted);
};

/** For an error that says what could have been named. */
export const listNames = (items: readonly { name: string }[]): string =>
  quoteAll(items.slice(0, 20).map(({ name }) => name)) || 'none';

/** An organisation's dimensions, for turning the names in a breakdown into ids and back. */
export class DimensionCatalogue {
  private readonly byCategoryId = new Map<string, [Dimension, Category]>();
  private readonly byNames = new Map<string, Category>();

  constructor(readonly dimensions: readonly Dimension[]) {
    for (const dimension of dimensions) {
      for (const category of dimension.categories) {
        this.byCategoryId.set(category.id, [dimension, category]);
        this.byNames.set(`${foldName(dimension.name)}\n${foldName(category.name)}`, category);
      }
    }
  }

  categoryId(dimension: string, category: string): string | undefined {
    return this.byNames.get(`${foldName(dimension)}\n${foldName(category)}`)?.id;
  }

  dimensionOf(categoryId: string): string {
    return this.byCategoryId.get(categoryId)?.[0].id ?? categoryId;
  }

  /** The ids of the dimensions that these categories belong to, in a fixed order. */
  dimensionIds(categoryIds: readonly string[]): string[] {
    return categoryIds.map((id) => this.dimensionOf(id)).sort();
  }

  overlaps(categoryId: string): boolean {
    return this.byCategoryId.get(categoryId)?.[0].overlapping ?? false;
  }

  /** Such as `{ Sex: 'Female', Age: '15-24' }`. */
  names(categoryIds: readonly string[]): Record<string, string> {
    const known = categoryIds.map((id) => this.byCategoryId.get(id)).filter((pair) => pair !== undefined);
    return Object.fromEntries(known.map(([dimension, category]) => [dimension.name, category.name]));
  }
}
