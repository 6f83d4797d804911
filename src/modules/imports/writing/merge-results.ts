import type { PlannedProject, PlannedResult, Titled } from '../../../formats/plan.js';
import { shorten } from '../../../formats/text.js';
import type { Place } from '../../../formats/warnings.js';
import { mapInSlices } from '../../../platform/chunks.js';
import type { Logframe } from '../../logframes/logframe.entity.js';
import { rankOf } from '../../results/levels.js';
import { Result } from '../../results/result.entity.js';
import { digest, type Marked, matchByMarks, matchByPlace, unmatched } from './matching.js';
import { type MergeContext, storedRows } from './merge-context.js';
import { figuresOf, mergeIndicators } from './merge-indicators.js';
import { importedRow, merge, retire } from './three-way.js';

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

/** Brings a logframe's results, and all under them, into line with the file. */
export async function mergeResults(
  context: MergeContext,
  project: PlannedProject,
  onDone: (indicators: number) => Promise<void>,
): Promise<void> {
  const { queue, logframe } = context;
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

  const parentIds = new Set(stored.map(({ parentId }) => parentId));
  let position = stored.filter(({ parentId }) => parentId === null).length;
  const indicators = items.flatMap((item) => {
    const { indicators: own, marks, ...fields } = item;
    const values = { ...fields, level: levelIn(logframe, project.levels, item.level), parentId: null, weight: 1 };
    let row = matches.get(item);
    // Once people have placed a result in a tree, its level is what keeps that tree in order.
    if (row)
      merge(queue, row, values, placeOf(item), {
        marks,
        held: row.parentId !== null || parentIds.has(row.id) ? ['level'] : [],
      });
    else
      row = queue.insert(importedRow(new Result(), { logframeId: logframe.id, position: position++ }, values, marks));
    const resultId = row.id;
    return own.map((indicator, index) => ({ ...indicator, resultId, index }));
  });

  await mergeIndicators(context, indicators, onDone);
  await retire(
    queue,
    unmatched(stored, matches).filter(({ id }) => !parentIds.has(id)),
    placeOf,
  );
}
