import { ApiError, messageOf, plainly, problemOf } from '../api/problem.js';
import { refreshAnswers } from '../api/queries.js';
import { request } from '../api/requests.js';
import type { Schemas } from '../api/types.js';
import { partKey } from '../editors/part-keys.js';
import { counted } from '../locale/index.js';
import { baseOf, type Cells, type Draft, type Kept, type Waiting, without } from './draft.js';

export const CLASH_WORDS = 'Nothing was sent. Some rows changed after you typed, and each says what you can do.';

export const correctionWords = (rows: number): string => `Nothing was sent. Correct ${counted(rows, 'row')} first.`;

/** The service names a fault by its place in the request, such as `entries[3].breakdown[1].value`. */
function faultsByCell(error: unknown, { sent, entries }: Waiting): Record<string, Cells> {
  const faults: Record<string, Cells> = {};
  for (const { field, message } of problemOf(error).errors ?? []) {
    const [, index = '', name = '', part] = /^entries\[(\d+)\]\.(\w+)(?:\[(\d+)\])?/.exec(field) ?? [];
    const categories = part && entries[Number(index)]?.breakdown?.[Number(part)]?.categories;
    const hasColumn = ['value', 'numerator', 'denominator', 'comment'].includes(name);
    const key = categories ? partKey(categories) : hasColumn ? name : 'value';
    const row = sent[Number(index)]?.rowKey;
    if (row) faults[row] = { ...faults[row], [key]: plainly(hasColumn || categories ? message : `${name} ${message}`) };
  }
  return faults;
}

/** Neither stored nor refused for what it holds, so the same request should go again. */
const mayRetry = (error: unknown): boolean =>
  error instanceof ApiError && (error.isUncertain || [401, 429].includes(error.status));

/** A lead's change to what a collector sent does not approve it. */
function wordsFor(saved: readonly Schemas['EntryDto'][]): string {
  const approved = saved.filter(({ status }) => status === 'approved').length;
  const sentences = [
    approved > 0 && `${counted(approved, 'figure')} saved and approved.`,
    approved < saved.length && `${counted(saved.length - approved, 'figure')} sent for review.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

/** Only what was typed while the request was under way is left, now as a change to what it stored. */
function leftAfter(rows: Kept['rows'], { sent }: Waiting, saved: readonly Schemas['EntryDto'][]): Kept['rows'] {
  const rebased = sent.flatMap(({ rowKey, cells }, index) => {
    const now = rows[rowKey];
    const later = Object.entries(now?.cells ?? {}).filter(([key, text]) => text !== cells[key]);
    return now && later.length > 0
      ? [[rowKey, { ...now, cells: Object.fromEntries(later), base: baseOf(saved[index]) }] as const]
      : [];
  });
  return {
    ...without(
      rows,
      sent.map(({ rowKey }) => rowKey),
    ),
    ...Object.fromEntries(rebased),
  };
}

async function noteRefusal(draft: Draft, waiting: Waiting, error: unknown): Promise<void> {
  const { code } = problemOf(error);
  const faults = code === 'invalid_input' ? faultsByCell(error, waiting) : {};
  const { length } = Object.keys(faults);
  if (length === 0) await refreshAnswers();
  const words = length > 0 ? correctionWords(length) : code === 'stale_version' ? CLASH_WORDS : messageOf(error);
  draft.change({ waiting: undefined, faults, outcome: { words, isFault: true } });
}

/** Sends a request, or again the one that is waiting. How it went is left in the draft. */
export async function deliver(draft: Draft, waiting = draft.value.waiting): Promise<void> {
  if (!waiting || draft.value.isSending) return;
  const [{ logframeId }, { key, entries }] = [draft, waiting];
  draft.change({ waiting, isSending: true });
  try {
    const { entries: saved } = await request(
      'post',
      '/logframes/{logframeId}/entries/save',
      { logframeId },
      { entries },
      { key },
    );
    await refreshAnswers();
    const rows = leftAfter(draft.value.rows, waiting, saved);
    draft.change({ rows, waiting: undefined, outcome: { words: wordsFor(saved), isFault: false } });
  } catch (error) {
    if (mayRetry(error)) draft.change({ outcome: { words: messageOf(error), isFault: true } });
    else await noteRefusal(draft, waiting, error);
  }
  draft.change({ isSending: false });
}
