import { type MouseEvent, type ReactElement, type ReactNode, useState } from 'react';
import { focusKeeper } from './focus.js';
import { reportFault } from './messages.js';

interface Props {
  /** While its promise is pending the button ignores clicks. A failure is shown as a message. */
  onPress: () => unknown;
  look?: 'primary' | 'danger' | 'quiet';
  /** For a screen reader, where the visible words stand in many rows. */
  label?: string;
  disabled?: boolean;
  children: ReactNode;
}

export function Button({ onPress, look, label, disabled = false, children }: Props): ReactElement {
  const [isBusy, setBusy] = useState(false);
  const press = ({ currentTarget }: MouseEvent<HTMLElement>): void => {
    if (isBusy || disabled) return;
    const keepFocus = focusKeeper(currentTarget);
    const outcome = onPress();
    if (!(outcome instanceof Promise)) {
      keepFocus();
      return;
    }
    setBusy(true);
    void outcome.catch(reportFault).finally(() => {
      setBusy(false);
      keepFocus();
    });
  };
  // Not the `disabled` attribute, which would throw the keyboard's focus back to the top of the page.
  return (
    <button type="button" className={look} aria-label={label} aria-disabled={disabled || isBusy} onClick={press}>
      {children}
    </button>
  );
}
