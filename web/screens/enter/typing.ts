import { baseOf, type Draft, type RowDraft, without } from '../../drafts/draft.js';
import { TYPING } from '../../locale/index.js';
import { storedText } from './cell-text.js';
import { type Row, rowKey } from './grid-model.js';
import type { Placement } from './paste.js';

const blank = ({ indicator, site, label, entry }: Row): RowDraft => ({
  indicatorId: indicator.id,
  site,
  label,
  cells: {},
  base: baseOf(entry),
});

export const hasClash = (row: Row, own: RowDraft): boolean => Boolean(row.lock) || own.base !== baseOf(row.entry);

export function typeInto(draft: Draft, placements: readonly Placement[]): void {
  const rows = { ...draft.value.rows };
  for (const { row, key, text } of placements) {
    const before = rows[row.key] ?? blank(row);
    // While a request is under way, what is stored is about to change.
    const isAsStored = !draft.value.isSending && text === storedText(row, key, TYPING);
    rows[row.key] = { ...before, cells: isAsStored ? without(before.cells, [key]) : { ...before.cells, [key]: text } };
  }
  const touched = placements.map(({ row }) => row.key);
  const emptied = touched.filter((key) => !rows[key]?.pinned && Object.keys(rows[key]?.cells ?? {}).length === 0);
  draft.replace(without(rows, emptied), touched);
}

/** Lays the row's draft over the entry as it is now, and keeps the row even if nothing in it differs. */
export function pin(draft: Draft, row: Row): void {
  const pinned: RowDraft = { ...blank(row), ...draft.value.rows[row.key], base: baseOf(row.entry), pinned: true };
  draft.replace({ ...draft.value.rows, [row.key]: pinned }, [row.key]);
}

export function addSite(draft: Draft, { indicator: { id, name } }: Row, site: string): void {
  const added: RowDraft = { indicatorId: id, site, label: `${name} (${site})`, cells: {}, base: '', pinned: true };
  draft.replace({ [rowKey(id, site)]: added, ...draft.value.rows }, []);
}

/** There is nothing to choose between where the other figure is the same, as when an answer was lost. */
export function dropAgreeing(draft: Draft, rows: readonly Row[]): void {
  const agreeing = rows.filter((row) => {
    const own = draft.value.rows[row.key];
    const cells = Object.entries(own?.cells ?? {});
    return (
      own &&
      hasClash(row, own) &&
      cells.length > 0 &&
      cells.every(([key, text]) => text === storedText(row, key, TYPING))
    );
  });
  if (agreeing.length > 0 && !draft.value.waiting) draft.discard(agreeing.map(({ key }) => key));
}
