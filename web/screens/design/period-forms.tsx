import { write } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { type Fields, optionsOf } from '../../forms/fields.js';
import { askFirst, formDialog } from '../../forms/form-dialog.js';
import { periodName } from '../../locale/index.js';
import { showDialog } from '../../parts/dialogs.js';
import { asReported } from '../../parts/figures.js';
import type { Indicator } from './plan.js';

export type Period = Schemas['PeriodDto'];
type Series = Schemas['SetPeriodsDto'];

const idsOf = ({ logframeId, id }: Indicator): { logframeId: string; indicatorId: string } => ({
  logframeId,
  indicatorId: id,
});

export const seriesFields = ({ measure }: Indicator): Fields<Series> => [
  {
    name: 'frequency',
    label: 'Reported',
    required: true,
    options: optionsOf({
      quarterly: 'Quarterly',
      monthly: 'Monthly',
      semiannual: 'Twice a year',
      yearly: 'Yearly',
      weekly: 'Weekly',
    }),
  },
  { name: 'start', label: 'From', kind: 'day', required: true, half: true },
  { name: 'end', label: 'To', kind: 'day', required: true, half: true },
  measure !== 'qualitative' && {
    name: 'target',
    label: 'Target for each period',
    kind: 'number',
    hint: 'Or leave it empty, and type each in the table.',
  },
];

export async function setPeriods(indicator: Indicator, series: Series): Promise<void> {
  const { removedTargets } = await write(
    'put',
    '/logframes/{logframeId}/indicators/{indicatorId}/periods',
    idsOf(indicator),
    series,
  );
  if (removedTargets.length === 0) return;
  void showDialog('These targets were removed', () => (
    <ul className="losses">
      {removedTargets.map((period) => (
        <li
          key={period.periodId}
        >{`${periodName(period)}: ${asReported({ value: period.target, text: period.targetText }, indicator.measure)}`}</li>
      ))}
    </ul>
  ));
}

export const morePeriodsDialog = (indicator: Indicator, periods: Period[]): Promise<unknown> =>
  formDialog<Series>({
    title: `Periods of ${indicator.name}`,
    initial: {
      start: periods[0]?.start,
      end: periods
        .map(({ end }) => end)
        .sort()
        .at(-1),
    },
    fields: [
      {
        name: 'mode',
        label: 'The periods that it has',
        required: true,
        options: optionsOf({ extend: 'Keep them, and add those that are missing', replace: 'Replace them' }),
      },
      ...seriesFields(indicator),
    ],
    action: 'Set periods',
    async onSubmit({ values }) {
      const intro = (
        <p>
          A longer period takes over the targets inside it where it can. A target is never divided, so shorter periods
          get none, and the old target is lost.
        </p>
      );
      if (
        values.mode === 'extend' ||
        (await askFirst({ title: 'Replace the periods?', intro, action: 'Replace', danger: true }))
      )
        await setPeriods(indicator, values);
    },
  });

export const periodFields = ({ measure }: Indicator): Fields<Record<string, unknown>> => [
  { name: 'start', label: 'First day', kind: 'day', required: true, half: true },
  { name: 'end', label: 'Last day', kind: 'day', required: true, half: true },
  { name: 'label', label: 'Name', hint: 'Such as Midline.' },
  measure === 'qualitative'
    ? { name: 'targetText', label: 'Target', kind: 'long' }
    : { name: 'target', label: 'Target', kind: 'number' },
];

export const addPeriodDialog = (indicator: Indicator): Promise<unknown> =>
  formDialog<Schemas['CreatePeriodDto']>({
    title: `Add a period to ${indicator.name}`,
    fields: periodFields(indicator) as Fields<Schemas['CreatePeriodDto']>,
    action: 'Add period',
    onSubmit: ({ values, key }) =>
      write('post', '/logframes/{logframeId}/indicators/{indicatorId}/periods', idsOf(indicator), values, { key }),
  });
