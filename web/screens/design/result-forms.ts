import { item } from '../../api/item.js';
import { write } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import type { Editable } from '../../forms/changing.js';
import type { Fields } from '../../forms/fields.js';
import { formDialog } from '../../forms/form-dialog.js';
import { capitalised } from '../../locale/index.js';
import { resultOptions } from '../../parts/tree.js';
import { levelsUnder, type Plan, type Result } from './plan.js';

const resultFields = (levels: string[]): Fields<Schemas['CreateResultDto']> => [
  { name: 'name', label: 'Name', kind: 'long', required: true },
  {
    name: 'level',
    label: 'Level',
    required: true,
    half: true,
    options: levels.map((level) => [level, capitalised(level)]),
  },
  { name: 'code', label: 'Code', half: true },
  { name: 'description', label: 'Description', kind: 'rich' },
];

export const addResultDialog = (plan: Plan, parent?: Result): Promise<unknown> =>
  formDialog({
    title: parent ? `Add a result under ${parent.name}` : 'Add a result',
    fields: resultFields(levelsUnder(plan, parent)),
    action: 'Add result',
    onSubmit: ({ values, key }) =>
      write(
        'post',
        '/logframes/{logframeId}/results',
        { logframeId: plan.logframeId },
        { ...values, parentId: parent?.id },
        { key },
      ),
  });

export const editableResult = (
  { logframeId, levels, results }: Plan,
  row: Result,
): Editable<Result, Schemas['UpdateResultDto']> => ({
  row,
  item: item('/logframes/{logframeId}/results/{id}', { logframeId, id: row.id }),
  fields: [
    ...resultFields(levels),
    { name: 'parentId', label: 'Under', options: resultOptions(results).filter(([id]) => id !== row.id) },
    {
      name: 'weight',
      label: 'Weight',
      kind: 'number',
      required: true,
      hint: 'In the score of its parent, 2 counts twice as much as 1.',
    },
  ],
});
