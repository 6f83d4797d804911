import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import { deleteDialog, type Editable, editDialog, saveChanges } from '../../forms/changing.js';
import { InPlace } from '../../forms/in-place.js';
import { Button } from '../../parts/button.js';
import { announce, reportFault } from '../../parts/messages.js';

interface Named {
  name: string;
  version: number;
}

interface Props<Row> {
  noun: string;
  row: Row;
  /** Worked out on demand, since its options list the whole tree. */
  editable: (row: Row) => Editable<Row, { name?: string; position?: number }>;
  place: number;
  siblings: number;
  tag: ReactNode;
  note?: ReactNode;
  children: ReactNode;
}

/** A result or an indicator: its name to edit in place, and what can be done with it. */
export function Line<Row extends Named>({
  noun,
  row,
  editable,
  place,
  siblings,
  tag,
  note,
  children,
}: Props<Row>): ReactElement {
  const { name, version } = row;
  async function move(step: number): Promise<void> {
    const position = place + step;
    if (position < 0 || position >= siblings) return;
    await editable(row).item.change({ position }, {});
    announce(`${name} is now ${position + 1} of ${siblings}.`);
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (!event.altKey || !['ArrowUp', 'ArrowDown'].includes(event.key)) return;
    event.preventDefault();
    move(event.key === 'ArrowUp' ? -1 : 1).catch(reportFault);
  }
  return (
    <div className="line" onKeyDown={onKeyDown}>
      <div className="line-name">
        {tag}
        <div>
          <InPlace
            field={{ name: 'name', label: 'Name', required: true }}
            label={`Name of the ${noun} ${name}`}
            row={row}
            onSave={(base, value) => saveChanges(editable(base), { name: value as string })}
          />
          {note && <small>{note}</small>}
        </div>
      </div>
      <div className="line-actions">
        {children}
        <Button look="quiet" label={`Edit ${name}`} onPress={() => editDialog(`Edit ${name}`, editable(row))}>
          Edit
        </Button>
        <Button
          look="quiet"
          label={`Delete ${name}`}
          onPress={() => deleteDialog({ name, version, item: editable(row).item })}
        >
          Delete
        </Button>
        <Button look="quiet" label={`Move ${name} up`} disabled={place === 0} onPress={() => move(-1)}>
          ↑
        </Button>
        <Button look="quiet" label={`Move ${name} down`} disabled={place === siblings - 1} onPress={() => move(1)}>
          ↓
        </Button>
      </div>
    </div>
  );
}
