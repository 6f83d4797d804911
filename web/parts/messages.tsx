import type { ReactElement } from 'react';
import { messageOf } from '../api/problem.js';
import { Store, useStore } from './store.js';

const SHOWN_FOR_MS = 6000;

const latest = new Store<{ text: string; isFault: boolean } | null>(null);

/** Says that something worked. It goes by itself. */
export function announce(text: string): void {
  const message = { text, isFault: false };
  latest.set(message);
  setTimeout(() => {
    if (latest.value === message) latest.set(null);
  }, SHOWN_FOR_MS);
}

/** Says that something failed. It stays until it is dismissed. */
export function reportFault(error: unknown): void {
  latest.set({ text: messageOf(error), isFault: true });
}

export function Messages(): ReactElement {
  const message = useStore(latest, (value) => value);
  const dismiss = (): void => {
    latest.set(null);
  };
  return (
    <div className="messages">
      <div role="status">{message && !message.isFault && <p>{message.text}</p>}</div>
      {message?.isFault && (
        <p role="alert" className="fault">
          {message.text}
          <button type="button" onClick={dismiss}>
            Dismiss
          </button>
        </p>
      )}
    </div>
  );
}
