import { findRepeatedName, foldName } from '../../../../domain/text.js';
import { newId } from '../../../../platform/database/stored.entity.js';
import { invalid } from '../../../../platform/http/problem.js';
import { findByName } from './dimension-catalogue.js';
import type { UpdateDimensionDto } from './dimension.dto.js';
import type { Category } from './dimension.entity.js';

/** The categories with these names, keeping the ids of those that exist. */
export function categoriesNamed(names: string[], existing: Category[] = []): Category[] {
  const repeated = findRepeatedName(names);
  if (repeated !== undefined) throw invalid('categories', `holds "${repeated}" twice`);
  return names.map((name) => ({ id: findByName(existing, name)?.id ?? newId(), name }));
}

/** Categories that end up with one name become one: that which had the name already, or else the first. */
export function renameCategories(
  categories: Category[],
  renames: UpdateDimensionDto['rename'] = [],
): { renamed: Category[]; mergedInto: Map<string, string> } {
  const newNames = new Map(
    renames.map(({ from, to }, index) => {
      const category = findByName(categories, from);
      if (!category) throw invalid(`rename[${index}].from`, 'is not a category of this dimension');
      return [category.id, to];
    }),
  );
  const all = categories.map(({ id, name }) => ({ id, name: newNames.get(id) ?? name }));
  const mergedInto = new Map<string, string>();
  for (const [name, namesakes] of Map.groupBy(all, (category) => foldName(category.name))) {
    const holder = findByName(categories, name);
    const kept = (namesakes.find(({ id }) => id === holder?.id) ?? namesakes[0]) as Category;
    for (const { id } of namesakes) if (id !== kept.id) mergedInto.set(id, kept.id);
  }
  return { renamed: all.filter(({ id }) => !mergedInto.has(id)), mergedInto };
}
