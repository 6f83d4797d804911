import { type ReactElement, useEffect, useEffectEvent, useId, useState } from 'react';
import { isDay } from '../../src/domain/days.js';
import { today } from '../locale/index.js';
import { useView } from './view.js';

export type Option = readonly [value: string, label: string];

const TYPING_PAUSE_MS = 250;

interface ChoiceProps {
  label: string;
  options: readonly Option[];
  value: string;
  onChange: (value: string) => void;
}

export function Choice({ label, options, value, onChange }: ChoiceProps): ReactElement {
  const id = useId();
  return (
    <div className="filter">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={({ target }) => onChange(target.value)}>
        {options.map(([option, words]) => (
          <option key={option} value={option}>
            {words}
          </option>
        ))}
      </select>
    </div>
  );
}

/** A choice that is kept in the address. Changing it goes back to the first page. */
export function Filter({ name, ...choice }: Pick<ChoiceProps, 'label' | 'options'> & { name: string }): ReactElement {
  const [view, changeView] = useView();
  return (
    <Choice {...choice} value={view[name] ?? ''} onChange={(value) => changeView({ [name]: value, page: undefined })} />
  );
}

interface TypedProps {
  name: string;
  label: string;
  type: 'search' | 'date';
  /** Shown while the address has no value. */
  fallback?: string;
}

/** It reaches the address after a pause, so that each letter is neither a request nor a step back. */
export function TypedFilter({ name, label, type, fallback = '' }: TypedProps): ReactElement {
  const [[view, changeView], id] = [useView(), useId()];
  const [typing, setTyping] = useState<{ text: string; over?: string } | null>(null);
  if (typing && typing.over !== view[name]) setTyping(null);
  const commit = useEffectEvent((text: string) => {
    if (type === 'search' || text === '' || isDay(text))
      changeView({ [name]: text, page: undefined }, { replace: true });
  });
  useEffect(() => {
    const timer = typing ? setTimeout(() => commit(typing.text), TYPING_PAUSE_MS) : undefined;
    return () => {
      clearTimeout(timer);
    };
  }, [typing]);
  return (
    <div className="filter">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type={type}
        maxLength={200}
        value={typing?.text ?? view[name] ?? fallback}
        onChange={({ target }) => setTyping({ text: target.value, over: view[name] })}
      />
    </div>
  );
}

export const Search = ({ label }: { label: string }): ReactElement => (
  <TypedFilter name="q" label={label} type="search" />
);

export const AsOf = (): ReactElement => <TypedFilter name="asOf" label="As of" type="date" fallback={today()} />;

export function useAsOf(): string {
  const [{ asOf }] = useView();
  return isDay(asOf) ? asOf : today();
}
