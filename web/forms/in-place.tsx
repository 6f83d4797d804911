import { type ClipboardEvent, type KeyboardEvent, type ReactElement, useId, useRef, useState } from 'react';
import { messageOf, plainly, problemOf } from '../api/problem.js';
import { readNumber } from '../locale/index.js';
import { pastedBlock } from '../parts/clipboard.js';
import { reportFault } from '../parts/messages.js';
import { type Field, fromRaw, toRaw } from './fields.js';

interface Props<Row> {
  field: Field;
  /** Names the row too, since the field's own label stands in each. */
  label: string;
  row: Row;
  /** It is given the row as it was when the typing began, so that a change by someone else since then is noticed. */
  onSave: (row: Row, value: unknown) => Promise<unknown>;
  /** For a number: takes a row or a column of cells that is pasted into it. */
  onCells?: (cells: string[]) => Promise<unknown>;
}

/** A value that is edited where it stands. Enter or leaving saves it, and Escape puts it back. */
export function InPlace<Row extends object>({ field, label, row, onSave, onCells }: Props<Row>): ReactElement {
  const [edit, setEdit] = useState<{ text: string; base: Row } | null>(null);
  const [fault, setFault] = useState<string>();
  const [isSaving, id] = [useRef(false), useId()];
  const storedIn = (version: Row): string => toRaw(field, (version as Record<string, unknown>)[field.name]) as string;
  const text = edit?.text ?? storedIn(row);
  const typed = field.kind === 'number' ? readNumber(text) : {};
  const note = fault ?? ('doubt' in typed ? (typed.doubt as string) : undefined);

  function reset(): void {
    setEdit(null);
    setFault(undefined);
  }

  async function save(hasLeft = false): Promise<void> {
    if (!edit || isSaving.current) return;
    isSaving.current = true;
    try {
      if (edit.text !== storedIn(edit.base)) await onSave(edit.base, fromRaw(field, edit.text));
      setEdit((now) => (now === edit ? null : now));
      setFault(undefined);
    } catch (error) {
      const why = plainly(problemOf(error).errors?.[0]?.message ?? messageOf(error));
      setFault(why);
      // By now the field may be out of sight, or gone.
      if (hasLeft) reportFault(new Error(`${label} was not saved. ${why}`));
    }
    isSaving.current = false;
  }

  function paste(event: ClipboardEvent): void {
    const block = pastedBlock(event);
    if (!block) return;
    if (onCells && (block.length === 1 || block.every(({ length }) => length === 1)))
      onCells(block.flat()).catch(reportFault);
    else setFault('Paste one row or one column');
  }

  const shared = {
    value: text,
    'aria-label': label,
    'aria-invalid': Boolean(fault),
    'aria-describedby': note && id,
    onChange: ({ target }: { target: { value: string } }) => {
      setEdit({ text: target.value, base: edit?.base ?? row });
    },
    onBlur: () => void save(true),
    onKeyDown: (event: KeyboardEvent) => {
      if (event.key === 'Escape') reset();
      if (event.key !== 'Enter') return;
      event.preventDefault();
      void save();
    },
  };
  return (
    <div className={`in-place ${field.kind ?? 'text'}`}>
      {field.kind === 'number' ? (
        <input {...shared} inputMode="decimal" autoComplete="off" onPaste={paste} />
      ) : (
        <textarea {...shared} rows={1} />
      )}
      {note && (
        <small id={id} className={fault ? 'fault' : 'doubt'} role={fault && 'alert'}>
          {note}
        </small>
      )}
    </div>
  );
}
