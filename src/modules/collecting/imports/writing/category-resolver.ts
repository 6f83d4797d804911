import type { EntityManager } from '@mikro-orm/postgresql';
import type { Part } from '../../../../domain/arithmetic/figures.js';
import { MAX_CATEGORIES, MAX_DIMENSIONS } from '../../../../domain/limits.js';
import { checkLimit, FormatError } from '../../../../formats/format-error.js';
import type { PlannedDimension, PlannedPart } from '../../../../formats/plan.js';
import type { Place } from '../../../../formats/warnings.js';
import { newId } from '../../../../platform/database/stored.entity.js';
import { findByName } from '../../../workspace/organisations/dimensions/dimension-catalogue.js';
import { type Category, Dimension } from '../../../workspace/organisations/dimensions/dimension.entity.js';
import { presentFigures } from '../../../workspace/organisations/dimensions/parts.js';

/** Finds the categories that a file names, and adds those that the organisation lacks. */
export class CategoryResolver {
  private readonly changed = new Set<Dimension>();
  /** What the file says of dimensions that the organisation may yet have to be given. */
  private readonly declared: PlannedDimension[] = [];
  private readonly categoryIds = new Map<string, string>();

  constructor(
    private readonly organisationId: string,
    private readonly dimensions: Dimension[],
  ) {}

  /** Takes note of which dimensions overlap. One that the organisation has keeps its setting, as other projects use it. */
  declare(planned: readonly PlannedDimension[], place: Place): void {
    for (const { name, overlapping } of planned) {
      const known = findByName(this.dimensions, name) ?? findByName(this.declared, name);
      if (!known) this.declared.push({ name, overlapping });
      else if (overlapping && !known.overlapping)
        throw new FormatError(
          'unsupported_file',
          `${place.where}: the categories of "${name}" overlap, but in this organisation they are added up, which would count people twice. Set overlapping on that dimension, or rename it, and import the file again.`,
        );
      else if (!overlapping && known.overlapping)
        place.warn(
          'dimension_overlaps',
          `The categories of "${name}" overlap in this organisation, though not in the file. Totals are the same, but its categories will not be added up.`,
        );
    }
  }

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
      overlapping: findByName(this.declared, name)?.overlapping ?? false,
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
