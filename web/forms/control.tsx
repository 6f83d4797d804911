import { lazy, type ReactElement, Suspense, useId, useState } from 'react';
import { readNumber } from '../locale/index.js';
import { Button } from '../parts/button.js';
import { ONE_CELL_ONLY, pastedBlock } from '../parts/clipboard.js';
import { Loading } from '../parts/states.js';
import { type Field, type Raw, type RawValues, rawValuesOf } from './fields.js';

const RichEditor = lazy(() => import('./rich-editor.js'));

const INPUT_TYPES: Partial<Record<string, string>> = {
  email: 'email',
  url: 'url',
  password: 'password',
  'new-password': 'password',
  day: 'date',
};

const COMPLETIONS: Partial<Record<string, string>> = { password: 'current-password', 'new-password': 'new-password' };

interface Props {
  field: Field;
  raw: Raw;
  fault?: string;
  onChange: (raw: Raw) => void;
}

function Rows({ field: { label, columns = [] }, raw, onChange }: Props): ReactElement {
  const rows = raw as RawValues[];
  return (
    <>
      {rows.map((row, index) => (
        <div key={index} className="form-row">
          {columns.map((column) => (
            <Control
              key={column.name}
              field={column}
              raw={row[column.name] ?? ''}
              onChange={(value) => onChange(rows.with(index, { ...row, [column.name]: value }))}
            />
          ))}
          <Button
            look="quiet"
            label={`Remove row ${index + 1} of ${label}`}
            onPress={() => onChange(rows.toSpliced(index, 1))}
          >
            Remove
          </Button>
        </div>
      ))}
      <Button
        look="quiet"
        label={`Add a row to ${label}`}
        onPress={() => onChange([...rows, rawValuesOf(columns, {})])}
      >
        Add a row
      </Button>
    </>
  );
}

/** They are listed in the order that they were ticked, which a formula's operands depend on. */
function Several({ field: { options = [] }, raw, onChange }: Props): ReactElement {
  const chosen = raw as string[];
  return (
    <div className="several">
      {options.map(([value, words]) => (
        <label key={value} className="tick">
          <input
            type="checkbox"
            checked={chosen.includes(value)}
            onChange={({ target }) =>
              onChange(target.checked ? [...chosen, value] : chosen.filter((one) => one !== value))
            }
          />
          {chosen.includes(value) && <span className="badge">{chosen.indexOf(value) + 1}</span>}
          {words}
        </label>
      ))}
    </div>
  );
}

function Input({
  field,
  raw,
  fault,
  onChange,
  id,
  onRefuse,
}: Props & { id: string; onRefuse: (why?: string) => void }): ReactElement {
  const { kind = 'text', name, options, required, autoComplete = COMPLETIONS[kind] ?? 'off' } = field;
  const shared = {
    id,
    name,
    value: raw as string,
    'aria-required': required,
    'aria-invalid': Boolean(fault),
    'aria-describedby': `${id}-notes`,
    onChange: ({ target }: { target: { value: string } }) => {
      onChange(target.value);
    },
  };
  if (options)
    return (
      <select {...shared}>
        {(!required || raw === '') && <option value="">{required ? 'Choose one' : 'None'}</option>}
        {raw !== '' && !options.some(([value]) => value === raw) && <option value={raw as string}>As it is now</option>}
        {options.map(([value, words]) => (
          <option key={value} value={value}>
            {words}
          </option>
        ))}
      </select>
    );
  if (kind === 'long' || kind === 'lines') return <textarea {...shared} rows={kind === 'lines' ? 4 : 2} />;
  if (kind === 'rich')
    return (
      <Suspense fallback={<Loading />}>
        <RichEditor label={field.label} initial={raw as string} onChange={onChange} />
      </Suspense>
    );
  if (kind === 'number' || kind === 'money')
    return (
      <input
        {...shared}
        inputMode="decimal"
        autoComplete="off"
        onPaste={(event) => onRefuse(pastedBlock(event) ? ONE_CELL_ONLY : undefined)}
      />
    );
  return <input {...shared} type={INPUT_TYPES[kind] ?? 'text'} autoComplete={autoComplete} />;
}

function doubtAbout({ kind, isPrecise }: Field, raw: Raw): string | undefined {
  const typed = !isPrecise && (kind === 'number' || kind === 'money') ? readNumber(raw as string) : {};
  return 'doubt' in typed ? (typed.doubt as string) : undefined;
}

/** One field with its label, its hint and its fault. */
export function Control(props: Props): ReactElement {
  const { field, raw, fault, onChange } = props;
  const { kind, label, hint, half } = field;
  const [id, doubt] = [useId(), doubtAbout(field, raw)];
  const [refused, setRefused] = useState<{ why: string; raw: Raw }>();
  const notes = (
    <div id={`${id}-notes`}>
      {fault && <small className="fault">{fault}</small>}
      {refused?.raw === raw && (
        <small className="fault" role="alert">
          {refused.why}
        </small>
      )}
      {doubt && <small className="doubt">{doubt}</small>}
      {hint && <small>{hint}</small>}
    </div>
  );
  if (kind === 'rows' || kind === 'several')
    return (
      <fieldset className="field">
        <legend>{label}</legend>
        {notes}
        {kind === 'rows' ? <Rows {...props} /> : <Several {...props} />}
      </fieldset>
    );
  if (kind === 'flag')
    return (
      <div className="field flag">
        <label className="tick">
          <input
            type="checkbox"
            checked={raw === true}
            aria-describedby={`${id}-notes`}
            onChange={({ target }) => onChange(target.checked)}
          />
          {label}
        </label>
        {notes}
      </div>
    );
  return (
    <div className={half ? 'field half' : 'field'}>
      {kind === 'rich' ? <span className="label">{label}</span> : <label htmlFor={id}>{label}</label>}
      <Input {...props} id={id} onRefuse={(why) => setRefused(why ? { why, raw } : undefined)} />
      {notes}
    </div>
  );
}
