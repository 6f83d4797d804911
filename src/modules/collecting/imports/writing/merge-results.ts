import { inTreeOrder } from '../../../../domain/result-tree.js';
import { shorten } from '../../../../domain/text.js';
import type { PlannedProject, PlannedResult, Titled } from '../../../../formats/plan.js';
import type { Place } from '../../../../formats/warnings.js';
import { mapInSlices } from '../../../../platform/chunks.js';
import type { Logframe } from '../../../planning/logframes/logframe.entity.js';
import { rankOf } from '../../../planning/results/levels.js';
import { Result } from '../../../planning/results/result.entity.js';
import { digest, type Marked, matchByMarks, matchByPlace, unmatched } from './matching.js';
import { type MergeContext, storedRows } from './merge-context.js';
import { figuresOf, mergeIndicators } from './merge-indicators.js';
import { mergeMoney } from './merge-money.js';
import { mergeUnderResults } from './merge-under-results.js';
import { importedRow, merge, outcomeOf, retire } from './three-way.js';

type Item = PlannedResult & Marked;

function marksOf({ level, name, description, code, indicators }: PlannedResult): string[] {
  const indicatorNames = indicators.map((indicator) => indicator.name);
  return [
    digest(level, name, description, code, indicatorNames, indicators.map(figuresOf)),
    digest(level, name, description, code, indicatorNames),
    indicators.length > 0 ? digest(indicatorNames, indicators.map(figuresOf)) : '',
    digest(level, name, description, code),
    code ? digest(code) : '',
    digest(name),
    indicators.length > 0 ? digest(indicatorNames) : '',
  ];
}

/** What people have since called the level that the file names. */
const levelIn = ({ levels }: Logframe, plannedLevels: string[], level: string): string =>
  levels[rankOf(levels, level)] ?? levels[rankOf(plannedLevels, level)] ?? levels.at(-1) ?? level;

/** Levels must fall from parent to child. The file's own tree does, but mixed with what people have moved it may not. */
function treeStaysInOrder({ levels }: Logframe, nodes: Pick<Result, 'id' | 'parentId' | 'level'>[]): boolean {
  const ranks = new Map(nodes.map(({ id, level }) => [id, rankOf(levels, level)]));
  return nodes.every(({ parentId, level }) => (ranks.get(parentId ?? '') ?? -1) < rankOf(levels, level));
}

/** Brings a logframe's results, and all under them, into line with the file. */
export async function mergeResults(
  context: MergeContext,
  project: PlannedProject,
  onDone: (indicators: number) => Promise<void>,
): Promise<void> {
  const { queue, logframe, ids } = context;
  const placeOf = ({ name }: Titled): Place => context.place.within(`result "${shorten(name, 80)}"`);
  const items: Item[] = await mapInSlices(project.results, (result) => ({ ...result, marks: marksOf(result) }));
  const stored = await storedRows(context, Result, { logframeId: logframe.id });
  const matches = matchByMarks(items, stored);
  matchByPlace(
    items,
    stored.filter(({ imported }) => imported),
    matches,
    new Set(matches.values()),
  );

  const placed = items
    .map((item) => ({ item, row: matches.get(item), id: ids.assign('result', item, matches.get(item)) }))
    .map((node) => ({
      ...node,
      level: levelIn(logframe, project.levels, node.item.level),
      parentId: ids.of('result', node.item.parentRef),
    }));
  const gone = unmatched(stored, matches);
  const outcomes = placed.map(({ row, ...node }) =>
    row
      ? { id: row.id, level: outcomeOf(row, 'level', node.level), parentId: outcomeOf(row, 'parentId', node.parentId) }
      : node,
  );
  const fits = treeStaysInOrder(logframe, [...outcomes, ...stored.filter(({ imported }) => !imported), ...gone]);
  const positions = new Map(
    Array.from(
      Map.groupBy(stored, ({ parentId }) => parentId),
      ([parentId, children]) => [parentId, children.length],
    ),
  );

  for (const { item, row, id, level, parentId } of inTreeOrder(placed)) {
    const { name, description, code, weight = 1, marks } = item;
    const values = { name, description, code, weight, level, parentId: fits || row ? parentId : null };
    if (row) {
      merge(queue, row, values, placeOf(item), { marks, held: fits ? [] : ['level', 'parentId'] });
    } else {
      const position = positions.get(values.parentId) ?? 0;
      positions.set(values.parentId, position + 1);
      queue.insert(importedRow(new Result(), { id, logframeId: logframe.id, position }, values, marks));
    }
  }

  await mergeIndicators(
    context,
    placed.flatMap(({ item, id }) =>
      item.indicators.map((indicator, index) => ({ ...indicator, resultId: id, index })),
    ),
    onDone,
  );
  const retireRest = await mergeUnderResults(context, placed);
  await mergeMoney(context, project);
  await retireRest();
  // The lowest first, so that a parent is judged once its children have gone.
  for (const level of logframe.levels.toReversed())
    await retire(
      queue,
      gone.filter((row) => row.level === level),
      placeOf,
    );
}
