import { shorten } from '../../../../domain/text.js';
import type { PlannedResult } from '../../../../formats/plan.js';
import type { Place } from '../../../../formats/warnings.js';
import { Activity } from '../../../planning/activities/activity.entity.js';
import { Assumption } from '../../../planning/notes/assumptions/assumption.entity.js';
import { digest, matchByMarks, unmatched } from './matching.js';
import { type MergeContext, storedRows } from './merge-context.js';
import { importedRow, isEdited, merge, retire } from './three-way.js';

interface PlacedResult {
  id: string;
  item: PlannedResult;
}

/** Merges assumptions and activities. Returns the step that removes those which are gone, once the budget has let go of them. */
export async function mergeUnderResults(context: MergeContext, results: PlacedResult[]): Promise<() => Promise<void>> {
  const { queue, logframe, ids, place } = context;
  const logframeId = logframe.id;

  const assumptions = results.flatMap(({ id, item }) =>
    (item.assumptions ?? []).map((description) => ({
      values: { resultId: id, description, risk: null, mitigation: null },
      marks: [digest(id, description)],
    })),
  );
  const storedAssumptions = await storedRows(context, Assumption, { logframeId });
  const known = matchByMarks(assumptions, storedAssumptions);
  for (const item of assumptions)
    if (!known.has(item)) queue.insert(importedRow(new Assumption(), { logframeId }, item.values, item.marks));

  const activities = results.flatMap(({ id, item }) =>
    (item.activities ?? []).map(({ ref, ...fields }) => ({
      ref,
      values: { ...fields, resultId: id },
      marks: [digest(id, fields), digest(id, fields.name), digest(fields.name)],
    })),
  );
  const storedActivities = await storedRows(context, Activity, { logframeId });
  const matches = matchByMarks(activities, storedActivities);
  const placeOf = ({ name }: Activity): Place => place.within(`activity "${shorten(name, 80)}"`);
  for (const item of activities) {
    const { values, marks } = item;
    const row = matches.get(item);
    const id = ids.assign('activity', item, row);
    if (row)
      merge(queue, row, values, placeOf(row), {
        marks,
        held: isEdited(row, 'start') || isEdited(row, 'end') ? ['start', 'end'] : [],
      });
    else queue.insert(importedRow(new Activity(), { id, logframeId }, values, marks));
  }

  return async () => {
    await retire(queue, unmatched(storedAssumptions, known), () => place.within('an assumption'));
    await retire(queue, unmatched(storedActivities, matches), placeOf);
  };
}
