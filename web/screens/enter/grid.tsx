import { type ClipboardEvent, type KeyboardEvent, type ReactElement, useRef, useState } from 'react';
import { shorten } from '../../../src/domain/text.js';
import type { Draft, Kept } from '../../drafts/draft.js';
import { counted } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { pastedBlock } from '../../parts/clipboard.js';
import { showDialog } from '../../parts/dialogs.js';
import { moveInGrid, placeOf } from '../../parts/grid-keys.js';
import { useLogframe } from '../../parts/scope.js';
import { Notice } from '../../parts/states.js';
import { useStore } from '../../parts/store.js';
import { Scroller, stripsOf } from '../../parts/table.js';
import { GridRow } from './grid-row.js';
import { type Grid as Layout, namesRows, pasteAt, pasteByName, type Pasted } from './paste.js';
import { typeInto } from './typing.js';

const MAX_LISTED_NOTES = 10;
const MAX_HEADING = 36;

/** The browser skips a whole block that is out of sight, which keeps a key press quick in a long grid. */
const ROWS_PER_BLOCK = 20;

const askAboutCodes = (first: string): Promise<boolean | undefined> =>
  showDialog<boolean>('What is in the first column?', (close) => (
    <>
      <p>It starts with “{first}”. That could be the code of an indicator, or a figure.</p>
      <div className="actions">
        <Button onPress={() => close(true)}>Codes of indicators</Button>
        <Button onPress={() => close(false)}>Figures</Button>
      </div>
    </>
  ));

type LastPaste = Pasted & { before: Kept['rows']; after: Kept['rows'] };

/** It stays only until the next change, so that undoing never takes later typing with it. */
function PasteReport({
  paste: { placed, notes, before, after },
  draft,
}: {
  paste: LastPaste;
  draft: Draft;
}): ReactElement | null {
  if (!useStore(draft, ({ rows }) => rows === after)) return null;
  return (
    <Notice tone={notes.length > 0 ? 'caution' : 'good'}>
      <div role="status">
        {placed.length > 0 && (
          <p>
            Pasted {counted(placed.length, 'cell')} into {counted(new Set(placed.map(({ row }) => row)).size, 'row')}.
            Check that each stands beside the right indicator.
          </p>
        )}
        {notes.slice(0, MAX_LISTED_NOTES).map((note, index) => (
          <p key={index}>{note}</p>
        ))}
        {notes.length > MAX_LISTED_NOTES && <p>And {notes.length - MAX_LISTED_NOTES} more.</p>}
      </div>
      {placed.length > 0 && <Button onPress={() => draft.replace(before, [])}>Undo the paste</Button>}
    </Notice>
  );
}

export function Grid({ rows, columns, draft, isOpen }: Layout & { draft: Draft; isOpen: boolean }): ReactElement {
  const { logframeId } = useLogframe();
  const [lastPaste, setLastPaste] = useState<LastPaste>();

  const textOnArrival = useRef('');

  async function paste(event: ClipboardEvent): Promise<void> {
    const cell = event.target as HTMLElement;
    const block = cell.dataset.row && pastedBlock(event);
    if (!block) return;
    const [at, named] = [placeOf(cell), namesRows(block, rows)];
    const byName = named === 'unclear' ? await askAboutCodes(block[0]?.[0] ?? '') : named;
    if (byName === undefined) return;
    const pasted = byName ? pasteByName(block, { rows, columns }, at.column) : pasteAt(block, { rows, columns }, at);
    const before = draft.value.rows;
    typeInto(draft, pasted.placed);
    setLastPaste({ ...pasted, before, after: draft.value.rows });
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const at = placeOf(event.target as HTMLElement);
    const [row, key] = [rows[at.row], columns[at.column]?.key];
    if (event.key === 'Escape' && row && key) typeInto(draft, [{ row, key, text: textOnArrival.current }]);
    else moveInGrid(event);
  }

  const numbered = rows.map((row, index) => ({ row, index }));
  const blocks = [
    ...Map.groupBy(numbered, ({ row, index }) => `${row.indicator.resultId} ${Math.floor(index / ROWS_PER_BLOCK)}`),
  ];
  return (
    <>
      {lastPaste && <PasteReport paste={lastPaste} draft={draft} />}
      <Scroller label="Figures" className="tall entering">
        <table
          className={`${stripsOf(rows.length)} entry-grid`}
          aria-label="Figures"
          style={{ '--columns': columns.length } as object}
          onKeyDown={onKeyDown}
          onPaste={(event) => void paste(event)}
          onFocus={({ target }) => {
            if (!(target instanceof HTMLInputElement)) return;
            textOnArrival.current = target.value;
            target.select();
          }}
        >
          <thead>
            <tr>
              <th scope="col">Indicator</th>
              <th scope="col" className="context">
                Last period
              </th>
              <th scope="col" className="context">
                Target
              </th>
              {columns.map(({ key, heading }) => (
                <th key={key} scope="col" className={key === 'comment' ? 'comment' : undefined}>
                  <span title={heading}>{shorten(heading, MAX_HEADING)}</span>
                </th>
              ))}
              <th scope="col" className="state">
                State
              </th>
            </tr>
          </thead>
          {blocks.map(([key, own]) => (
            <tbody key={key} style={{ '--rows': own.length } as object}>
              {own[0]?.row.indicator.resultId !== rows[(own[0]?.index ?? 0) - 1]?.indicator.resultId && (
                <tr className="result">
                  <th scope="rowgroup">{own[0]?.row.indicator.resultName}</th>
                </tr>
              )}
              {own.map(({ row, index }) => (
                <GridRow key={row.key} {...{ logframeId, row, index, columns, draft, isOpen }} />
              ))}
            </tbody>
          ))}
        </table>
      </Scroller>
    </>
  );
}
