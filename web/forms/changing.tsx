import type { ReactNode } from 'react';
import type { Guard, Item, Removable } from '../api/item.js';
import { messageOf, problemOf } from '../api/problem.js';
import { refreshAnswers } from '../api/queries.js';
import { inFull, inWords } from '../locale/index.js';
import { Button } from '../parts/button.js';
import { showDialog } from '../parts/dialogs.js';
import { Table } from '../parts/table.js';
import { definedFields, describe, type Field, type Fields, Withdrawn } from './fields.js';
import { askFirst, formDialog } from './form-dialog.js';

type Versioned = { version: number };

const valueIn = (row: object, { name }: Field): unknown => (row as Record<string, unknown>)[name];

const differs = (field: Field, a: object, b: object): boolean =>
  JSON.stringify(valueIn(a, field)) !== JSON.stringify(valueIn(b, field));

/** Ends with true if the user's changes should be laid over the other version. */
function chooseVersion(fields: Field[], mine: object, theirs: object): Promise<true | undefined> {
  return showDialog('Someone else changed this meanwhile', (close) => (
    <>
      <Table
        label="Both versions"
        rows={fields}
        columns={[
          { heading: 'Field', cell: ({ label }) => label },
          { heading: 'Yours', cell: (field) => describe(field, valueIn(mine, field)) },
          { heading: 'Theirs', cell: (field) => describe(field, valueIn(theirs, field)) },
        ]}
      />
      <p className="soft">Saving yours changes only the fields that you edited.</p>
      <div className="actions">
        <Button onPress={() => close()}>Keep theirs</Button>
        <Button look="primary" onPress={() => close(true)}>
          Save mine
        </Button>
      </div>
    </>
  ));
}

function lossesIn(error: unknown): ReactNode {
  const losses = Object.entries(problemOf(error).wouldLose ?? {});
  return (
    <ul className="losses">
      {losses.map(([things, count]) => (
        <li key={things}>{`${inWords(things)}: ${inFull(count)}`}</li>
      ))}
    </ul>
  );
}

export interface Editable<Row, Changes> {
  item: Item<Row, Changes>;
  row: Row;
  fields: Fields<Changes>;
}

/** Saves changes to the version that was read. It asks before it overwrites another's change, or loses data. */
export async function saveChanges<Row extends Versioned, Changes extends object>(
  { item, row, fields }: Editable<Row, Changes>,
  changes: Changes,
  confirm?: true,
): Promise<void> {
  try {
    await item.change(changes, { version: row.version, confirm });
  } catch (error) {
    const { code } = problemOf(error);
    if (code === 'confirmation_required' && !confirm) {
      const question = { title: 'This changes what is already reported', action: 'Change it', danger: true };
      if (!(await askFirst({ ...question, intro: <p>{messageOf(error)}</p> }))) throw new Withdrawn();
      await saveChanges({ item, row, fields }, changes, true);
      return;
    }
    if (code !== 'stale_version') throw error;
    const [theirs, all] = [await item.read(), definedFields(fields)];
    const shown = all.filter((field) => field.name in theirs && (field.name in changes || differs(field, row, theirs)));
    const isClash = shown.some((field) => differs(field, row, theirs));
    if (!isClash || (await chooseVersion(shown, { ...row, ...changes }, theirs)))
      await saveChanges({ item, row: theirs, fields }, changes, confirm);
    else await refreshAnswers();
  }
}

export const editDialog = <Row extends Versioned, Changes extends object>(
  title: string,
  editable: Editable<Row, Changes>,
): Promise<unknown> =>
  formDialog<Changes>({
    title,
    fields: editable.fields,
    initial: editable.row,
    action: 'Save',
    onSubmit: ({ changes }) => saveChanges(editable, changes as Changes),
  });

interface Deletion {
  name: string;
  item: Removable;
  version?: number;
  /** By default "Delete". */
  verb?: string;
  consequence?: string;
}

/** Asks first, and asks again with a count if other data would go with it. It ends with whether it was deleted. */
export async function deleteDialog(deletion: Deletion): Promise<boolean> {
  const { name, item, version, verb = 'Delete', consequence = 'This cannot be undone.' } = deletion;
  const [title, guard]: [string, Guard] = [`${verb} ${name}?`, { version }];
  const outcome = await formDialog<object, { losses?: ReactNode }>({
    title,
    intro: <p>{consequence}</p>,
    fields: [],
    action: verb,
    danger: true,
    onSubmit: () =>
      item.remove(guard).then(
        () => ({}),
        async (error: unknown) => {
          const { code } = problemOf(error);
          if (code === 'confirmation_required') return { losses: lossesIn(error) };
          if (code !== 'stale_version') throw error;
          await refreshAnswers();
          throw new Error('Someone has changed it meanwhile. Cancel, and look at it again.');
        },
      ),
  });
  if (!outcome?.losses) return outcome !== undefined;
  const intro = (
    <>
      <p>It holds other data, which goes with it:</p>
      {outcome.losses}
      <p>{consequence}</p>
    </>
  );
  const onYes = (): Promise<unknown> => item.remove({ ...guard, confirm: true });
  return askFirst({ title, intro, action: `${verb} all of it`, danger: true, onYes });
}

type RowActionsProps<Row, Changes> = Editable<Row, Changes> & Pick<Deletion, 'name' | 'verb' | 'consequence'>;

/** The two buttons at the end of a row. */
export function RowActions<Row extends Versioned, Changes extends object>(
  props: RowActionsProps<Row, Changes>,
): ReactNode {
  const { name, row, verb = 'Delete' } = props;
  return (
    <>
      <Button look="quiet" label={`Edit ${name}`} onPress={() => editDialog(`Edit ${name}`, props)}>
        Edit
      </Button>
      <Button look="quiet" label={`${verb} ${name}`} onPress={() => deleteDialog({ ...props, version: row.version })}>
        {verb}
      </Button>
    </>
  );
}
