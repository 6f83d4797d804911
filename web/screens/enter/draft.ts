import type { DayRange } from '../../../src/domain/days.js';
import { DRAFT, keep, keptName, readKept } from '../../api/kept.js';
import type { Schemas } from '../../api/types.js';
import { TYPING } from '../../locale/index.js';
import { Store } from '../../parts/store.js';
import { type Cells, storedText } from './cell-text.js';
import { type Row, rowKey } from './grid-model.js';
import type { Placement } from './paste.js';

export interface RowDraft {
  indicatorId: string;
  site: string | null;
  /** To name it, should its indicator be gone. */
  label: string;
  /** Only those that differ from what is stored. */
  cells: Cells;
  /** The entry and version that it was typed over. */
  base: string;
  /** It stays with no cells: a site that was added, or a returned entry to send again as it is. */
  pinned?: true;
}

export interface Kept {
  rows: Partial<Record<string, RowDraft>>;
  /** A request that got no answer. Sending it again with the same key stores it once. */
  waiting?: { key: string; rowKeys: string[]; entries: Schemas['SavedEntryDto'][] };
}

interface State extends Kept {
  /** From the last try to send, by row and column. */
  faults: Partial<Record<string, Cells>>;
  isSending: boolean;
  /** False if the browser would not store it. */
  isKept: boolean;
}

export const baseOf = ({ entry }: Row): string => (entry ? `${entry.id} ${entry.version}` : '');

export const draftName = (userId: string, logframeId: string, { start, end }: DayRange): string =>
  `${DRAFT}${userId}:${logframeId}:${start}:${end}`;

export const isToSend = ({ cells, base, pinned }: RowDraft): boolean =>
  Object.keys(cells).length > 0 || Boolean(pinned && base);

const without = <Value>(
  record: Partial<Record<string, Value>>,
  keys: readonly string[],
): Partial<Record<string, Value>> => {
  const dropped = new Set(keys);
  return Object.fromEntries(Object.entries(record).filter(([key]) => !dropped.has(key)));
};

const keptUnder = (name: string): Kept => ({ rows: {}, waiting: undefined, ...(readKept(name) as Kept | null) });

/** What is typed for one period and not yet sent. Each change is stored at once, so a reload loses no key press. */
export class Draft extends Store<State> {
  constructor(private readonly name: string) {
    super({ ...keptUnder(name), faults: {}, isSending: false, isKept: true });
  }

  /** Takes up what other tabs type, until the function that it returns is called. */
  follow(): () => void {
    const listener = ({ key }: StorageEvent): void => {
      if (key === keptName(this.name)) this.set({ ...this.value, ...keptUnder(this.name) });
    };
    addEventListener('storage', listener);
    return () => {
      removeEventListener('storage', listener);
    };
  }

  change(changes: Partial<State>): void {
    const { rows, waiting, ...rest } = { ...this.value, ...changes };
    const isKept = keep(this.name, Object.keys(rows).length > 0 ? { rows, waiting } : null);
    this.set({ ...rest, rows, waiting, isKept });
  }

  type(placements: readonly Placement[]): void {
    const rows = { ...this.value.rows };
    for (const { row, key, text } of placements) {
      const before = rows[row.key] ?? this.blank(row);
      const cells =
        text === storedText(row, key, TYPING) ? without(before.cells, [key]) : { ...before.cells, [key]: text };
      rows[row.key] = { ...before, cells };
    }
    const touched = placements.map(({ row }) => row.key);
    const emptied = touched.filter((key) => !rows[key]?.pinned && Object.keys(rows[key]?.cells ?? {}).length === 0);
    this.replace(without(rows, emptied), touched);
  }

  /** Lays the row's draft over the entry as it is now, and keeps the row even if nothing in it differs. */
  pin(row: Row): void {
    const pinned = { ...this.blank(row), ...this.value.rows[row.key], base: baseOf(row), pinned: true as const };
    this.replace({ ...this.value.rows, [row.key]: pinned }, [row.key]);
  }

  addSite({ indicator: { id, name } }: Row, site: string): void {
    const added = { indicatorId: id, site, label: `${name} (${site})`, cells: {}, base: '', pinned: true as const };
    this.replace({ [rowKey(id, site)]: added, ...this.value.rows }, []);
  }

  discard(rowKeys: readonly string[]): void {
    this.replace(without(this.value.rows, rowKeys), rowKeys);
  }

  /** A request that was waiting no longer matches. If it did arrive, the service refuses a second figure. */
  replace(rows: Kept['rows'], touched: readonly string[]): void {
    this.change({ rows, waiting: undefined, faults: without(this.value.faults, touched) });
  }

  private blank(row: Row): RowDraft {
    return { indicatorId: row.indicator.id, site: row.site, label: row.label, cells: {}, base: baseOf(row) };
  }
}
