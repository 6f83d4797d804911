import { type ReactElement, useId, useRef, useState } from 'react';
import { Button } from './button.js';

/** A link or a secret that is shown only once. */
export function CopyField({ label, text }: { label: string; text: string }): ReactElement {
  const [id, input] = [useId(), useRef<HTMLInputElement>(null)];
  const [outcome, setOutcome] = useState('');
  async function copy(): Promise<void> {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied.');
    } catch {
      setOutcome('The browser would not copy it. It is selected, so press Ctrl+C.');
    }
  }
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="joined">
        <input id={id} ref={input} readOnly value={text} />
        <Button onPress={copy}>Copy</Button>
      </div>
      <small role="status">{outcome}</small>
    </div>
  );
}
