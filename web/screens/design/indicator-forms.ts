import { item } from '../../api/item.js';
import { write } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { isNumeric, KIND_FIELDS } from '../../editors/indicator-kind.js';
import { type Editable, saveChanges } from '../../forms/changing.js';
import { type Fields, optionsOf } from '../../forms/fields.js';
import { formDialog } from '../../forms/form-dialog.js';
import { coded } from '../../locale/index.js';
import { resultOptions } from '../../parts/tree.js';
import type { Indicator, Plan, Result } from './plan.js';

type Create = Schemas['CreateIndicatorDto'];

const indicatorFields = ({ library }: Plan): Fields<Create> => [
  { name: 'name', label: 'Name', kind: 'long', required: true },
  { name: 'code', label: 'Code', half: true },
  { name: 'unit', label: 'Unit', half: true, hint: 'Such as people or wells.' },
  ...KIND_FIELDS,
  { name: 'baseline', label: 'Baseline', kind: 'number', half: true, when: isNumeric },
  { name: 'baselineText', label: 'Baseline', half: true, when: (raw) => !isNumeric(raw) },
  { name: 'baselineDate', label: 'Day of the baseline', kind: 'day', half: true },
  library.length > 0 && {
    name: 'libraryIndicatorId',
    label: 'Counts in the portfolio as',
    options: library.map((standard) => [standard.id, coded(standard)]),
  },
];

export const addIndicatorDialog = (plan: Plan, { id: resultId, name }: Result): Promise<Indicator | undefined> =>
  formDialog({
    title: `Add an indicator to ${name}`,
    fields: indicatorFields(plan),
    action: 'Add indicator',
    onSubmit: ({ values, key }) =>
      write(
        'post',
        '/logframes/{logframeId}/indicators',
        { logframeId: plan.logframeId },
        { ...values, resultId },
        { key },
      ),
  });

export const editableIndicator = (plan: Plan, row: Indicator): Editable<Indicator, Schemas['UpdateIndicatorDto']> => ({
  row,
  item: item('/logframes/{logframeId}/indicators/{id}', { logframeId: plan.logframeId, id: row.id }),
  fields: [
    ...indicatorFields(plan),
    { name: 'resultId', label: 'Result', required: true, options: resultOptions(plan.results) },
    { name: 'description', label: 'Definition', kind: 'rich' },
    { name: 'meansOfVerification', label: 'Means of verification', kind: 'long' },
    { name: 'tags', label: 'Tags', kind: 'lines', hint: 'One to a line.' },
    {
      name: 'carryForward',
      label: 'A site’s level stands until it reports again',
      kind: 'flag',
      hint: 'Turn it off if each round surveys other sites.',
      when: ({ accumulation }) => accumulation === 'latest',
    },
  ],
});

const OPERATIONS = {
  sum: 'Their sum',
  difference: 'The first less the second',
  ratio: 'The first over the second',
  average: 'Their average',
  min: 'The lowest',
  max: 'The highest',
};

export const formulaDialog = (plan: Plan, row: Indicator): Promise<unknown> =>
  formDialog<Partial<Schemas['FormulaDto']>>({
    title: `Formula of ${row.name}`,
    initial: row.formula ?? {},
    fields: [
      {
        name: 'operation',
        label: 'Worked out from other indicators as',
        options: optionsOf(OPERATIONS),
        hint: 'With none, it takes entries of its own.',
      },
      {
        name: 'indicatorIds',
        label: 'Indicators, in order',
        kind: 'several',
        options: plan.indicators
          .filter(({ id, measure }) => id !== row.id && measure !== 'qualitative')
          .map((one) => [one.id, coded(one)]),
        when: ({ operation }) => operation !== '',
      },
    ],
    action: 'Save',
    onSubmit: ({ values: { operation, indicatorIds = [] } }) =>
      saveChanges(editableIndicator(plan, row), { formula: operation ? { operation, indicatorIds } : null }),
  });
