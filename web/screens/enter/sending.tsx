import { newKey } from '../../api/transport.js';
import type { Schemas } from '../../api/types.js';
import { CLASH_WORDS, correctionWords, deliver } from '../../drafts/delivery.js';
import { type Cells, type Draft, isToSend } from '../../drafts/draft.js';
import { askFirst } from '../../forms/form-dialog.js';
import { today, TYPING } from '../../locale/index.js';
import { changesOf, holdsNumber, readCell } from './cell-text.js';
import type { Row } from './grid-model.js';
import { hasClash } from './typing.js';

const MAX_AT_ONCE = 1000;
const MAX_LISTED_DOUBTS = 12;

/** A new entry names its period, so that it is that period's figure and is never added to another. */
function identityOf({ entry, indicator: { id, period }, site }: Row): Schemas['SavedEntryDto'] {
  if (entry) return { id: entry.id, version: entry.version, indicatorId: id, date: entry.date };
  return { indicatorId: id, periodId: period.id, site, date: period.end < today() ? period.end : today() };
}

function doubtsAbout(drafted: readonly { row: Row; cells: Cells }[], rows: readonly Row[]): string[] {
  const ofCells = drafted.flatMap(({ row, cells }) =>
    Object.entries(cells).flatMap(([key, text = '']) => {
      const reading = holdsNumber(row, key, text) && readCell(row, key, text, TYPING);
      return reading && 'doubt' in reading && reading.doubt ? `${row.label}: ${text}. ${reading.doubt}.` : [];
    }),
  );
  const typed = new Set(drafted.map(({ row }) => row));
  const filled = rows.filter((row) => row.hasSiblings && (row.entry ?? typed.has(row)));
  const mixed = [...Map.groupBy(filled, ({ indicator }) => indicator)].filter(
    ([, own]) =>
      own.length > 1 && own.some(({ site }) => site === null) && own.some((row) => typed.has(row) && !row.entry),
  );
  const rule = 'The one with no site stands for all of them, and theirs are not added to it';
  return [...ofCells, ...mixed.map(([{ name }]) => `${name} has figures both with a site and with none. ${rule}.`)];
}

function isMeant(doubts: readonly string[]): Promise<boolean> {
  const intro = (
    <>
      {doubts.slice(0, MAX_LISTED_DOUBTS).map((doubt, index) => (
        <p key={index} className="caution">
          {doubt}
        </p>
      ))}
      {doubts.length > MAX_LISTED_DOUBTS && (
        <p>And {doubts.length - MAX_LISTED_DOUBTS} more, each marked at its cell.</p>
      )}
    </>
  );
  return askFirst({ title: 'Are these right?', intro, action: 'Yes, send them' });
}

/** Checks the draft, asks about what looks like a slip, and sends it. A request that is waiting goes first. */
export async function send(draft: Draft, rows: readonly Row[]): Promise<void> {
  if (draft.value.waiting) return deliver(draft);
  const drafted = rows.flatMap((row) => {
    const own = draft.value.rows[row.key];
    return own && isToSend(own) ? [{ row, own, cells: own.cells, ...changesOf(row, own.cells, TYPING) }] : [];
  });
  const faulty = drafted.filter(({ faults }) => Object.keys(faults).length > 0);
  const words = drafted.some(({ row, own }) => hasClash(row, own))
    ? CLASH_WORDS
    : faulty.length > 0 && correctionWords(faulty.length);
  draft.change({
    faults: Object.fromEntries(faulty.map(({ row, faults }) => [row.key, faults])),
    outcome: words ? { words, isFault: true } : undefined,
  });
  const sent = drafted.slice(0, MAX_AT_ONCE);
  const doubts = doubtsAbout(sent, rows);
  if (words || sent.length === 0 || (doubts.length > 0 && !(await isMeant(doubts)))) return;
  await deliver(draft, {
    key: newKey(),
    sent: sent.map(({ row, cells }) => ({ rowKey: row.key, cells })),
    entries: sent.map(({ row, changes }) => ({ ...identityOf(row), ...changes })),
  });
}
