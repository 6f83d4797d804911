import type { KeyboardEvent } from 'react';

/** A cell takes part through `data-row` and `data-column`, which count from 0. */
export const placeOf = ({ dataset }: HTMLElement): { row: number; column: number } => ({
  row: Number(dataset.row),
  column: Number(dataset.column),
});

function stepFor({ key, shiftKey, target }: KeyboardEvent): [rows: number, columns: number] | undefined {
  const input = target instanceof HTMLInputElement ? target : null;
  if (key === 'Enter') return input ? [shiftKey ? -1 : 1, 0] : undefined;
  if (shiftKey) return undefined;
  if (key === 'ArrowDown') return [1, 0];
  if (key === 'ArrowUp') return [-1, 0];
  // Inside a text, these two move the caret until it reaches the end.
  if (key === 'ArrowLeft' && !input?.selectionStart) return [0, -1];
  if (key === 'ArrowRight' && input?.selectionEnd === input?.value.length) return [0, 1];
  return undefined;
}

/** Moves the focus as a spreadsheet does, passing over places that have no cell. */
export function moveInGrid(event: KeyboardEvent<HTMLElement>): void {
  const [step, from] = [stepFor(event), event.target as HTMLElement];
  if (!step || !from.dataset.row || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  const { row, column } = placeOf(from);
  const line = [
    ...event.currentTarget.querySelectorAll<HTMLElement>(step[0] ? `[data-column="${column}"]` : `[data-row="${row}"]`),
  ];
  line[line.indexOf(from) + step[0] + step[1]]?.focus();
}
