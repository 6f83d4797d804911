import type { ReactElement } from 'react';
import { foldName } from '../../src/domain/text.js';
import { item } from '../api/item.js';
import { readAll, write } from '../api/queries.js';
import { request } from '../api/requests.js';
import type { Schemas } from '../api/types.js';
import { RowActions } from '../forms/changing.js';
import { type Field, type RawValues, Withdrawn } from '../forms/fields.js';
import { askFirst, formDialog } from '../forms/form-dialog.js';
import { atTime, onDay, periodName, today } from '../locale/index.js';
import { Button } from '../parts/button.js';
import { asReported, partsInWords, personName, ReviewState } from '../parts/figures.js';
import { mayChange, useLogframe, useMe } from '../parts/scope.js';
import type { Columns } from '../parts/table.js';
import { breakdownFields, unflattened, withBreakdown } from './breakdown-fields.js';
import { evidenceDialog } from './evidence.js';

type Entry = Schemas['EntryDto'];
type Indicator = Pick<Schemas['IndicatorDto'], 'id' | 'name' | 'measure' | 'accumulation'>;
type Dimensions = readonly Schemas['DimensionDto'][];

const hasFigure = ({ nil }: RawValues): boolean => !nil;

const addsUp = ({ accumulation, measure }: Indicator): boolean =>
  measure !== 'qualitative' && (accumulation === 'sum' || accumulation === 'running');

function entryFields(indicator: Indicator, dimensions: Dimensions): Field[] {
  const { measure } = indicator;
  const hint = addsUp(indicator) ? 'It is added to the other entries.' : 'The level on that day.';
  const fraction: Field[] = [
    { name: 'numerator', label: 'Numerator', kind: 'number', half: true },
    { name: 'denominator', label: 'Denominator', kind: 'number', half: true },
  ];
  const figures: Field[] =
    measure === 'qualitative'
      ? [{ name: 'text', label: 'Report', kind: 'long', when: hasFigure }]
      : [
          { name: 'value', label: 'Figure', kind: 'number', hint },
          ...(measure === 'number' ? [] : fraction),
          ...breakdownFields(dimensions),
        ];
  return [
    { name: 'date', label: 'Day that it reports on', kind: 'day', required: true, half: true },
    { name: 'site', label: 'Site', half: true },
    ...figures,
    { name: 'nil', label: 'There was nothing to count', kind: 'flag' },
    { name: 'comment', label: 'Comment', kind: 'long' },
  ];
}

/** A figure from the grid is its period's total, and takes in whatever is dated up to its own day. */
async function checkNotCovered(
  logframeId: string,
  { indicatorId, date, site }: Schemas['CreateEntryDto'],
): Promise<void> {
  const [{ periods }, later] = await Promise.all([
    request('get', '/logframes/{logframeId}/indicators/{id}/progress', { logframeId, id: indicatorId }),
    readAll('/logframes/{logframeId}/entries', { logframeId, indicatorId, from: date }),
  ]);
  const periodOf = ({ periodId }: Entry): (typeof periods)[number] | undefined =>
    periods.find(({ id, start }) => id === periodId && start <= date);
  const total = later.find(
    (other) =>
      other.status !== 'returned' && periodOf(other) && (!other.site || foldName(other.site) === foldName(site ?? '')),
  );
  const period = total && periodOf(total);
  if (!period) return;
  const intro = (
    <p>
      {periodName(period)} has a figure for the whole period up to {onDay(total.date)}. That is taken to include this
      entry, which would not be added to it. To raise it, cancel and edit that figure.
    </p>
  );
  if (!(await askFirst({ title: 'This would not be added', intro, action: 'Record it all the same' })))
    throw new Withdrawn();
}

export const addEntryDialog = (logframeId: string, indicator: Indicator, dimensions: Dimensions): Promise<unknown> =>
  formDialog<Record<string, unknown>>({
    title: `Add an entry to ${indicator.name}`,
    fields: entryFields(indicator, dimensions),
    initial: { date: today() },
    action: 'Add entry',
    async onSubmit({ values, key }) {
      const entry = { ...unflattened(values, 'breakdown'), indicatorId: indicator.id } as Schemas['CreateEntryDto'];
      if (addsUp(indicator)) await checkNotCovered(logframeId, entry);
      return write('post', '/logframes/{logframeId}/entries', { logframeId }, entry, { key });
    },
  });

export const reasonDialog = (title: string, send: (reason: string) => Promise<unknown>): Promise<unknown> =>
  formDialog<{ reason: string }>({
    title,
    fields: [
      {
        name: 'reason',
        label: 'Reason',
        kind: 'long',
        required: true,
        hint: 'Say what to correct. Its author is sent this.',
      },
    ],
    action: 'Return',
    onSubmit: ({ values }) => send(values.reason),
  });

function EntryActions({
  entry,
  indicator,
  dimensions,
}: {
  entry: Entry;
  indicator: Indicator;
  dimensions: Dimensions;
}): ReactElement {
  const [scope, me] = [useLogframe(), useMe()];
  const { id, date, site, version, status } = entry;
  const [ids, name] = [
    { logframeId: scope.logframeId, id },
    `the entry of ${onDay(date)}${site ? ` for ${site}` : ''}`,
  ];
  const isOpen = mayChange(scope, me.id, entry);
  const giveBack = (reason: string): Promise<unknown> =>
    write('post', '/logframes/{logframeId}/entries/{id}/return', ids, { reason }, { version });
  return (
    <>
      <Button look="quiet" label={`Evidence for ${name}`} onPress={() => evidenceDialog(scope, me.id, { entry, name })}>
        Evidence
      </Button>
      {isOpen && scope.may('approve') && status === 'approved' && (
        <Button look="quiet" label={`Return ${name}`} onPress={() => reasonDialog(`Return ${name}`, giveBack)}>
          Return
        </Button>
      )}
      {isOpen && (
        <RowActions
          name={name}
          fields={entryFields(indicator, dimensions).map((field) =>
            field.name === 'value' ? { ...field, hint: undefined } : field,
          )}
          {...withBreakdown(item('/logframes/{logframeId}/entries/{id}', ids), entry, 'breakdown')}
        />
      )}
    </>
  );
}

export const entryColumns = (indicatorOf: (entry: Entry) => Indicator, dimensions: Dimensions): Columns<Entry> => [
  {
    heading: 'Day',
    look: 'tight',
    cell: ({ date, site, periodId }) => (
      <>
        {onDay(date)}
        <small>{site}</small>
        {periodId && <small>for its whole period</small>}
      </>
    ),
  },
  {
    heading: 'Reported',
    cell: (entry) => (
      <>
        <strong>{asReported(entry, indicatorOf(entry).measure)}</strong>
        <small>{partsInWords(entry.breakdown, indicatorOf(entry).measure)}</small>
        {(entry.value ?? entry.numerator) !== null && <small>{entry.text}</small>}
        <small>{entry.comment}</small>
      </>
    ),
  },
  {
    heading: 'Entered by',
    cell: ({ createdByName, createdAt }) => (
      <>
        {personName(createdByName)}
        <small>{atTime(createdAt)}</small>
      </>
    ),
  },
  { heading: 'Review', cell: (entry) => <ReviewState of={entry} /> },
  {
    heading: 'Actions',
    look: 'actions',
    cell: (entry) => <EntryActions entry={entry} indicator={indicatorOf(entry)} dimensions={dimensions} />,
  },
];
