import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Schemas } from '../../api/types.js';
import { capitalised, inFull, periodName } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { moveInGrid } from '../../parts/grid-keys.js';
import { Scroller } from '../../parts/table.js';
import { type Job, tableAt } from './choices.js';
import { columnDialog, type Correction, figureDialog, indicatorDialog, ROLES, rowDialog } from './corrections.js';
import { letterOf, placesIn } from './places.js';

type Cell = Schemas['WindowCellDto'];
type Column = Schemas['ColumnMappingDto'];

const MAX_COLUMNS = 200;

const FIGURE_ROLES = ['baseline', 'target', 'actual', 'figure'];

const detailsOf = ({ period, total, cumulative, part, site, categories = [], fallback }: Column): string =>
  [
    period && periodName(period),
    total && 'whole project',
    cumulative && 'so far',
    part,
    site,
    ...categories.map(({ category }) => category),
    fallback && 'if another is empty',
  ]
    .filter(Boolean)
    .join(' · ');

export interface SheetProps {
  job: Job;
  /** The `where` of the question to point out. */
  pointedAt?: string;
  onCorrect: (sheet: string, row: number, correction: Correction) => void;
}

export function SheetGrid({
  job,
  cells: { sheet, sheets, rows },
  pointedAt,
  onCorrect,
}: SheetProps & { cells: Schemas['CellsDto'] }): ReactElement {
  const [chosen, setChosen] = useState<{ cell: string; row: number; letter: string }>();
  const element = useRef<HTMLTableElement>(null);
  const tableOf = (row: number): Schemas['TableMappingDto'] | undefined =>
    tableAt(job.mapping?.tables ?? [], sheet, row);
  const anchor = chosen?.row ?? rows[0]?.row ?? 1;
  const columnAt = (letter: string): Column =>
    tableOf(anchor)?.columns.find(({ column }) => column === letter) ?? { column: letter, role: 'ignore' };
  const letters = Array.from(
    { length: Math.min(MAX_COLUMNS, sheets.find(({ name }) => name === sheet)?.columns ?? 0) },
    (_, index) => letterOf(index),
  );
  const byAddress = new Map(rows.flatMap(({ cells }) => cells.map((cell) => [cell.cell, cell])));
  const rules = (job.mapping?.tables ?? []).filter((table) => table.sheet === sheet).flatMap(({ cells = [] }) => cells);
  const corrected = new Map(
    rules.flatMap(({ cell, value }) => (value === undefined ? [] : [[cell, inFull(value)] as const])),
  );
  const places = placesIn(pointedAt);
  const isPointed = (letter: string, row = 0): boolean =>
    (places.sheet ?? sheet) === sheet &&
    (places.columns.includes(letter) || places.rows.includes(row) || places.cells.includes(letter + String(row)));

  useEffect(() => {
    element.current?.querySelector('.pointed')?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }, [pointedAt, sheet]);

  const correct = (row: number, dialog: () => Promise<Correction | undefined>) => async (): Promise<void> => {
    const correction = await dialog();
    if (correction) onCorrect(sheet, row, correction);
  };

  function dialogFor(cell: Cell, letter: string): (() => Promise<Correction | undefined>) | null {
    const { role } = columnAt(letter);
    if (cell.readAs === 'heading') return null;
    if (FIGURE_ROLES.includes(role)) return () => figureDialog(cell);
    const read = job.preview?.find(({ name }) => cell.text.replace(/\s+/g, ' ').includes(name));
    return role === 'indicator'
      ? () => indicatorDialog(cell, tableOf(anchor)?.indicators?.find((one) => one.cell === cell.cell) ?? read)
      : null;
  }

  const current = chosen && byAddress.get(chosen.cell);
  const dialog = current && dialogFor(current, chosen.letter);
  return (
    <>
      <Scroller label="The sheet" className="sheet">
        <table ref={element} aria-label="The sheet" onKeyDown={moveInGrid}>
          <thead>
            <tr>
              <td />
              {letters.map((letter, place) => {
                const column = columnAt(letter);
                const role = column.role === 'result' && column.level ? capitalised(column.level) : ROLES[column.role];
                return (
                  <th key={letter} scope="col" className={`${column.role} ${isPointed(letter) ? 'pointed' : ''}`}>
                    <button
                      type="button"
                      tabIndex={place === 0 ? 0 : -1}
                      data-row={0}
                      data-column={place + 1}
                      onClick={() =>
                        void correct(anchor, () => (tableOf(anchor) ? columnDialog(column) : rowDialog(anchor)))()
                      }
                    >
                      <span className="unseen">Column</span> <span className="soft">{letter}</span> {role}{' '}
                      <small>{detailsOf(column)}</small>
                    </button>
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ row }) => (
              <tr key={row}>
                <th scope="row" className={isPointed('', row) ? 'pointed' : undefined}>
                  <button
                    type="button"
                    aria-label={`Row ${row}`}
                    tabIndex={-1}
                    data-row={row}
                    data-column={0}
                    onClick={() => void correct(row, () => rowDialog(row, tableOf(row)))()}
                  >
                    {row}
                  </button>
                </th>
                {letters.map((letter, place) => {
                  const cell = byAddress.get(letter + String(row));
                  const look = [
                    cell && !cell.readAs && 'unread',
                    cell?.readAs === 'heading' && 'heading-cell',
                    isPointed(letter, row) && 'pointed',
                  ];
                  return (
                    <td key={letter} className={look.filter(Boolean).join(' ')}>
                      {cell && (
                        <button
                          type="button"
                          tabIndex={-1}
                          title={cell.text}
                          data-row={row}
                          data-column={place + 1}
                          onFocus={() => setChosen({ cell: cell.cell, row, letter })}
                          onClick={({ currentTarget }) => currentTarget.focus()}
                        >
                          {corrected.has(cell.cell) && <strong>{corrected.get(cell.cell)} for </strong>}
                          {cell.text}
                        </button>
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <div className="cell-account">
        <p role="status" className="soft">
          {current
            ? `${current.cell} ${current.readAs ? `is read as: ${current.readAs}.` : `is left out. ${current.reason ?? ''}`}`
            : 'Choose the top of a column or the number of a row to change how it is read, or a cell to see how it was.'}
        </p>
        {dialog && (
          <Button look="quiet" onPress={correct(chosen.row, dialog)}>
            Correct {current.cell}
          </Button>
        )}
      </div>
    </>
  );
}
