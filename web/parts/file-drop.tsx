import { type ReactElement, useState } from 'react';
import { messageOf } from '../api/problem.js';
import { Notice } from './states.js';

interface Props {
  label: string;
  hint: string;
  maxMegabytes: number;
  onFile: (file: File) => Promise<unknown>;
}

/** The input covers the whole area, so the browser itself takes a file that is dropped on it. */
export function FileDrop({ label, hint, maxMegabytes, onFile }: Props): ReactElement {
  const [state, setState] = useState<{ sending?: string; fault?: string; isOver?: boolean }>({});
  async function take(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    setState({ sending: file.name });
    try {
      if (file.size > maxMegabytes * 2 ** 20) throw new Error(`${file.name} is larger than ${maxMegabytes} MB.`);
      await onFile(file);
      setState({});
    } catch (error) {
      setState({ fault: messageOf(error) });
    }
    input.value = '';
  }
  const hover = (isOver: boolean) => () => {
    setState({ ...state, isOver });
  };
  return (
    <>
      <div className={state.isOver ? 'drop over' : 'drop'}>
        <input
          type="file"
          aria-label={label}
          disabled={Boolean(state.sending)}
          onChange={({ target }) => void take(target)}
          onDragEnter={hover(true)}
          onDragLeave={hover(false)}
        />
        <strong role="status">{state.sending ? `Sending ${state.sending}…` : label}</strong>
        {state.sending ? <progress aria-label="Sending" /> : <span className="soft">{hint}</span>}
      </div>
      {state.fault && <Notice tone="bad">{state.fault}</Notice>}
    </>
  );
}
