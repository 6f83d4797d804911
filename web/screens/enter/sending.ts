import { ApiError, problemOf } from '../../api/problem.js';
import { refreshAnswers } from '../../api/queries.js';
import { request } from '../../api/requests.js';
import { newKey } from '../../api/transport.js';
import type { Schemas } from '../../api/types.js';
import { partKey } from '../../editors/part-keys.js';
import { capitalised, counted, today, TYPING } from '../../locale/index.js';
import { type Cells, changesOf } from './cell-text.js';
import { baseOf, type Draft, isToSend, type Kept } from './draft.js';
import type { Row } from './grid-model.js';

type Waiting = NonNullable<Kept['waiting']>;

const MAX_AT_ONCE = 1000;

/** A new entry names its period, so that it is that period's figure and is never added to another. */
function identityOf({ entry, indicator: { id, period }, site }: Row): Schemas['SavedEntryDto'] {
  if (entry) return { id: entry.id, version: entry.version, indicatorId: id, date: entry.date };
  return { indicatorId: id, periodId: period.id, site, date: period.end < today() ? period.end : today() };
}

function prepare(draft: Draft, rows: readonly Row[]): Waiting {
  const drafted = rows.flatMap((row) => {
    const own = draft.value.rows[row.key];
    return own && isToSend(own) ? [{ row, own, ...changesOf(row, own.cells, TYPING) }] : [];
  });
  const clashing = drafted.filter(({ row, own }) => row.lock ?? own.base !== baseOf(row));
  if (clashing.length > 0)
    throw new Error(`${counted(clashing.length, 'row')} changed after you typed. Choose which figure to keep.`);
  const faulty = drafted.filter(({ faults }) => Object.keys(faults).length > 0);
  draft.change({ faults: Object.fromEntries(faulty.map(({ row, faults }) => [row.key, faults])) });
  if (faulty.length > 0) throw new Error(`Nothing was sent. Correct ${counted(faulty.length, 'row')} first.`);
  const sent = drafted.slice(0, MAX_AT_ONCE);
  return {
    key: newKey(),
    rowKeys: sent.map(({ row }) => row.key),
    entries: sent.map(({ row, changes }) => ({ ...identityOf(row), ...changes })),
  };
}

/** The service names a fault by its place in the request, such as `entries[3].breakdown[1].value`. */
function faultsByCell(error: unknown, { rowKeys, entries }: Waiting): Record<string, Cells> {
  const faults: Record<string, Cells> = {};
  for (const { field, message } of problemOf(error).errors ?? []) {
    const [, index = '', name = '', part] = /^entries\[(\d+)\]\.(\w+)(?:\[(\d+)\])?/.exec(field) ?? [];
    const categories = part && entries[Number(index)]?.breakdown?.[Number(part)]?.categories;
    const hasColumn = ['value', 'numerator', 'denominator', 'comment'].includes(name);
    const key = categories ? partKey(categories) : hasColumn ? name : 'value';
    const row = rowKeys[Number(index)];
    if (row)
      faults[row] = { ...faults[row], [key]: capitalised(hasColumn || categories ? message : `${name} ${message}`) };
  }
  return faults;
}

/** Neither stored nor refused for what it holds, so the same request should go again. */
const mayRetry = (error: unknown): boolean =>
  error instanceof ApiError && (error.isUncertain || [401, 429].includes(error.status));

/** Sends the draft, or again the request that got no answer. It gives the entries as they were stored. */
export async function send(logframeId: string, draft: Draft, rows: readonly Row[]): Promise<Schemas['EntryDto'][]> {
  const waiting = draft.value.waiting ?? prepare(draft, rows);
  if (waiting.entries.length === 0) return [];
  draft.change({ waiting, isSending: true });
  try {
    const { key, entries } = waiting;
    const saved = await request('post', '/logframes/{logframeId}/entries/save', { logframeId }, { entries }, { key });
    await refreshAnswers();
    if (draft.value.waiting?.key === key) draft.discard(waiting.rowKeys);
    return saved.entries;
  } catch (error) {
    if (mayRetry(error)) throw error;
    const { code } = problemOf(error);
    const faults = code === 'invalid_input' ? faultsByCell(error, waiting) : {};
    draft.change({ waiting: undefined, faults });
    if (Object.keys(faults).length > 0)
      throw new Error(`Nothing was sent. Correct ${counted(Object.keys(faults).length, 'row')} first.`, {
        cause: error,
      });
    await refreshAnswers();
    if (code === 'stale_version')
      throw new Error('Nothing was sent, as some rows changed after you typed. Choose which figure to keep.', {
        cause: error,
      });
    throw error;
  } finally {
    draft.change({ isSending: false });
  }
}
