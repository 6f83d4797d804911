import type { DayRange } from '../../src/domain/days.js';
import { DRAFT, keep, keptName, keptNames, readKept } from '../api/kept.js';
import { refreshAnswers } from '../api/queries.js';
import type { Schemas } from '../api/types.js';
import { Store } from '../parts/store.js';

/** Text by column. */
export type Cells = Partial<Record<string, string>>;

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

/** A request that has had no answer. Sending it again with the same key stores it once. */
export interface Waiting {
  key: string;
  entries: Schemas['SavedEntryDto'][];
  /** For each entry, its row and what was typed there. */
  sent: { rowKey: string; cells: Cells }[];
}

export interface Kept {
  rows: Partial<Record<string, RowDraft>>;
  waiting?: Waiting;
}

interface State extends Kept {
  /** From the last try to send, by row and column. */
  faults: Partial<Record<string, Cells>>;
  /** How that try ended, until something is typed. */
  outcome?: { words: string; isFault: boolean };
  isSending: boolean;
  /** False if the browser would not store it. */
  isKept: boolean;
}

export const baseOf = (entry?: { id: string; version: number }): string =>
  entry ? `${entry.id} ${entry.version}` : '';

export const isToSend = ({ cells, base, pinned }: RowDraft): boolean =>
  Object.keys(cells).length > 0 || Boolean(pinned && base);

export const draftedRows = ({ rows }: Kept): [key: string, row: RowDraft][] =>
  Object.entries(rows) as [string, RowDraft][];

export function without<Value>(
  record: Partial<Record<string, Value>>,
  keys: readonly string[],
): Partial<Record<string, Value>> {
  const dropped = new Set(keys);
  return Object.fromEntries(Object.entries(record).filter(([key]) => !dropped.has(key)));
}

const keptUnder = (name: string): Kept => ({ rows: {}, waiting: undefined, ...(readKept(name) as Kept | null) });

/** What is typed for one period and not yet sent. Each change is stored at once, so a reload loses no key press. */
export class Draft extends Store<State> {
  constructor(
    private readonly name: string,
    readonly logframeId: string,
    readonly period: DayRange,
  ) {
    super({ ...keptUnder(name), faults: {}, isSending: false, isKept: true });
    addEventListener('storage', ({ key }) => {
      if (key !== keptName(name)) return;
      // Another tab has typed in it, or has sent it.
      if (this.value.waiting) void refreshAnswers();
      this.set({ ...this.value, ...keptUnder(name), outcome: undefined });
    });
  }

  change(changes: Partial<State>): void {
    const { rows, waiting, ...rest } = { ...this.value, ...changes };
    const isKept = keep(this.name, Object.keys(rows).length > 0 ? { rows, waiting } : null);
    this.set({ ...rest, rows, waiting, isKept });
  }

  /** A waiting request that holds a changed row must not go. If it did arrive, the service refuses a second figure. */
  replace(rows: Kept['rows'], touched: readonly string[]): void {
    const { waiting, isSending, faults } = this.value;
    const isOutdated = !isSending && waiting?.sent.some(({ rowKey }) => rows[rowKey] !== this.value.rows[rowKey]);
    const words = 'You changed figures that were waiting to go, so send them again.';
    this.change({
      rows,
      waiting: isOutdated ? undefined : waiting,
      outcome: isOutdated && Object.keys(rows).length > 0 ? { words, isFault: true } : undefined,
      faults: without(faults, touched),
    });
  }

  discard(rowKeys: readonly string[]): void {
    this.replace(without(this.value.rows, rowKeys), rowKeys);
  }
}

/** One for each period, since a request may outlast the screen that made it. */
const opened = new Map<string, Draft>();

export function draftFor(userId: string, logframeId: string, { start, end }: DayRange): Draft {
  const name = `${DRAFT}${userId}:${logframeId}:${start}:${end}`;
  const draft = opened.get(name) ?? new Draft(name, logframeId, { start, end });
  opened.set(name, draft);
  return draft;
}

export const draftsOf = (userId: string): Draft[] =>
  keptNames()
    .filter((name) => name.startsWith(`${DRAFT}${userId}:`))
    .map((name) => {
      const [, , logframeId = '', start = '', end = ''] = name.split(':');
      return draftFor(userId, logframeId, { start, end });
    });
