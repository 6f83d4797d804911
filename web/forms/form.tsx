import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { ApiError, messageOf, plainly, problemOf } from '../api/problem.js';
import { newKey } from '../api/transport.js';
import { focusKeeper } from '../parts/focus.js';
import { Notice } from '../parts/states.js';
import { Control } from './control.js';
import {
  definedFields,
  type Field,
  FieldFault,
  type Fields,
  fromRaw,
  type RawValues,
  rawValuesOf,
  Withdrawn,
} from './fields.js';

export interface Submission<Values> {
  /** What is filled in. Empty fields are left out. */
  values: Values;
  /** What differs from the start. A field that was emptied is null. */
  changes: Partial<Values>;
  /** Stays the same until the service has answered, so that a second try cannot store it twice. */
  key: string;
}

export interface FormProps<Values> {
  fields: Fields<Values>;
  initial?: object;
  action: string;
  danger?: boolean;
  intro?: ReactNode;
  onSubmit: (submission: Submission<Values>) => Promise<unknown>;
  onCancel?: () => void;
}

type Faults = Partial<Record<string, string>>;

const WHOLE_FORM = '';

function readAll(
  fields: Field[],
  raw: RawValues,
  form: HTMLFormElement,
): { read: [string, unknown][]; faults: Faults } {
  const faults: Faults = {};
  const read = fields.flatMap((field): [string, unknown][] => {
    try {
      // A date that is half typed has no value, and must not be taken for one that was cleared.
      if (form.querySelector<HTMLInputElement>(`input[name="${CSS.escape(field.name)}"]`)?.validity.badInput)
        throw new FieldFault('Give a whole, real date');
      return [[field.name, fromRaw(field, raw[field.name] ?? '')]];
    } catch (error) {
      if (!(error instanceof FieldFault)) throw error;
      faults[field.name] = error.message;
      return [];
    }
  });
  return { read, faults };
}

/** Each fault goes to its field. If one has no field here, the whole message stands above the buttons. */
function faultsIn(error: unknown, fields: Field[]): Faults {
  const placed = (problemOf(error).errors ?? []).map(({ field, message }): [string, string] => {
    const name = /^\w*/.exec(field)?.[0] ?? '';
    return fields.some((shown) => shown.name === name) ? [name, plainly(message)] : [WHOLE_FORM, messageOf(error)];
  });
  return placed.length > 0 ? Object.fromEntries(placed) : { [WHOLE_FORM]: messageOf(error) };
}

export function Form<Values>(props: FormProps<Values>): ReactElement {
  const { initial = {}, action, danger, intro, onSubmit, onCancel } = props;
  const all = definedFields(props.fields);
  const [start] = useState(() => rawValuesOf(all, initial));
  const [raw, setRaw] = useState(start);
  const [faults, setFaults] = useState<Faults>({});
  const [isBusy, setBusy] = useState(false);
  const key = useRef(newKey());
  const fields = all.filter(({ when }) => when?.(raw, start) ?? true);

  async function send(read: [string, unknown][]): Promise<Faults> {
    const changes = read.filter(([name]) => JSON.stringify(raw[name]) !== JSON.stringify(start[name]));
    const values = Object.fromEntries(read.filter(([, value]) => value !== null)) as Values;
    try {
      await onSubmit({ values, changes: Object.fromEntries(changes) as Partial<Values>, key: key.current });
      key.current = newKey();
      return {};
    } catch (error) {
      if (!(error instanceof ApiError && error.isUncertain)) key.current = newKey();
      return error instanceof Withdrawn ? {} : faultsIn(error, fields);
    }
  }

  async function submit(form: HTMLFormElement): Promise<void> {
    const { read, faults: own } = readAll(fields, raw, form);
    const keepFocus = focusKeeper(form);
    setBusy(true);
    const found = Object.keys(own).length > 0 ? own : await send(read);
    flushSync(() => {
      setFaults(found);
      setBusy(false);
    });
    form.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
    keepFocus();
  }

  return (
    <form
      className="form"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (!isBusy) void submit(event.currentTarget);
      }}
    >
      {intro && <div className="intro">{intro}</div>}
      {fields.map((field) => (
        <Control
          key={field.name}
          field={field}
          raw={raw[field.name] ?? ''}
          fault={faults[field.name]}
          onChange={(value) => setRaw((before) => ({ ...before, [field.name]: value }))}
        />
      ))}
      {faults[WHOLE_FORM] && <Notice tone="bad">{faults[WHOLE_FORM]}</Notice>}
      <div className="actions">
        {onCancel && (
          <button type="button" onClick={onCancel}>
            Cancel
          </button>
        )}
        <button type="submit" className={danger ? 'danger' : 'primary'} aria-disabled={isBusy}>
          {action}
        </button>
      </div>
    </form>
  );
}
