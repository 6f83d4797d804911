import type { Status } from '../../domain/arithmetic/achievement.js';
import type { ProgressFlag } from '../../domain/arithmetic/flags.js';
import { comparedApart } from '../figure-notes.js';
import type { ComparisonView, ProgressView } from '../logframe-view.js';
import { STATUS_WORDS } from '../status-words.js';
import { column, percentColumn } from './columns.js';
import type { TableColumn } from './table-writer.js';

// The columns that judge an actual. What qualifies them stands far to their right, so a sign in the cell points there.

export const COMPARED_MARK = '*';
const FLAGGED_MARK = '†';

export const MARKS_NOTE =
  `${COMPARED_MARK} Not simply the actual over the target beside it: see what was compared, further right.   ` +
  `${FLAGGED_MARK} Needs a second look: see Notes, further right.`;

const STATUS_FILLS: Partial<Record<Status, string>> = {
  ahead: 'CFE4F5',
  on_track: 'D3EBD6',
  behind: 'F7D4CF',
  no_data: 'FBEBC4',
};

export const statusColumn = <Item>(
  statusOf: (item: Item) => Status,
  flagsOf: (item: Item) => readonly ProgressFlag[],
): TableColumn<Item> =>
  column('Status', 13, (item) => STATUS_WORDS[statusOf(item)], {
    fill: (item) => STATUS_FILLS[statusOf(item)],
    mark: (item) => flagsOf(item).length > 0 && FLAGGED_MARK,
  });

type ComparisonOf<Item> = (item: Item) => ComparisonView | undefined;

export function comparedColumns<Item>(comparisonOf: ComparisonOf<Item>, suffix = ''): TableColumn<Item>[] {
  const comparedOf = (item: Item): ComparisonView['compared'] => comparisonOf(item)?.compared ?? comparisonOf(item);
  return [
    column(`Target compared${suffix}`, 16, (item) => comparedOf(item)?.target),
    column(`Actual compared${suffix}`, 16, (item) => comparedOf(item)?.actual),
  ];
}

export const markIfApart = (comparison: ComparisonView | undefined): string | false =>
  comparison !== undefined && comparedApart(comparison) !== null && COMPARED_MARK;

/** None unless a first day was asked for. */
export function rangeColumns<Item>({ from }: ProgressView, rangeOf: ComparisonOf<Item>): TableColumn<Item>[] {
  if (!from) return [];
  const since = ` from ${from}`;
  return [
    column(`Target${since}`, 16, (item) => rangeOf(item)?.target),
    column(`Actual${since}`, 16, (item) => rangeOf(item)?.actual),
    percentColumn(`Of target${since}`, (item) => rangeOf(item)?.percent, {
      width: 16,
      mark: (item) => markIfApart(rangeOf(item)),
    }),
    ...comparedColumns(rangeOf, since),
  ];
}
