import type { EntityManager } from '@mikro-orm/postgresql';
import type { Part } from '../../../../domain/arithmetic/figures.js';
import { MAX_CATEGORIES, MAX_DIMENSIONS } from '../../../../domain/limits.js';
import { checkLimit } from '../../../../formats/format-error.js';
import type { PlannedPart } from '../../../../formats/plan.js';
import { newId } from '../../../../platform/database/stored.entity.js';
import { findByName } from '../../../workspace/organisations/dimensions/dimension-catalogue.js';
import { type Category, Dimension } from '../../../workspace/organisations/dimensions/dimension.entity.js';
import { presentFigures, toParts } from '../../../workspace/organisations/dimensions/parts.js';

/** Finds the categories that a file names, and adds those that the organisation lacks. */
export class CategoryResolver {
  private readonly changed = new Set<Dimension>();
  private readonly categoryIds = new Map<string, string>();

  constructor(
    private readonly organisationId: string,
    private readonly dimensions: Dimension[],
  ) {}

  toParts(breakdown: readonly PlannedPart[]): Part[] | null {
    if (breakdown.length === 0) return null;
    return breakdown.map(({ categories, ...figures }) => ({
      categoryIds: categories.map((names) => this.categoryId(...names)).sort(),
      ...presentFigures(figures),
    }));
  }

  async save(em: EntityManager): Promise<void> {
    for (const dimension of this.changed) {
      const stored = await em.findOne(Dimension, { id: dimension.id });
      em.persist(stored ? Object.assign(stored, { categories: dimension.categories }) : dimension);
    }
    await em.flush();
  }

  private categoryId(dimensionName: string, name: string): string {
    const key = `${dimensionName}\n${name}`;
    const id = this.categoryIds.get(key) ?? this.categoryIn(this.dimensionNamed(dimensionName), name).id;
    this.categoryIds.set(key, id);
    return id;
  }

  private dimensionNamed(name: string): Dimension {
    const found = findByName(this.dimensions, name);
    if (found) return found;
    checkLimit(this.dimensions.length + 1, MAX_DIMENSIONS, 'dimensions', 'With this file the organisation');
    const usable = name in Object.prototype ? name.toUpperCase() : name;
    const dimension = Object.assign(new Dimension(), {
      organisationId: this.organisationId,
      name: usable,
      categories: [],
    });
    this.dimensions.push(dimension);
    return dimension;
  }

  private categoryIn(dimension: Dimension, name: string): Category {
    const found = findByName(dimension.categories, name);
    if (found) return found;
    checkLimit(dimension.categories.length + 1, MAX_CATEGORIES, 'categories', `The dimension "${dimension.name}"`);
    const category = { id: newId(), name };
    dimension.categories = [...dimension.categories, category];
    this.changed.add(dimension);
    return category;
  }
}
