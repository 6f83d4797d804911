import { useRouterState } from '@tanstack/react-router';
import { type ReactElement, type ReactNode, useEffect, useId, useLayoutEffect, useRef, useState } from 'react';
import { Part } from './states.js';
import { Store, useStore } from './store.js';

interface Shown {
  id: number;
  title: string;
  wide: boolean;
  content: ReactNode;
  dismiss: () => void;
}

const stack = new Store<Shown[]>([]);
let lastId = 0;

/** Shows a modal dialog. It ends with what is passed to `close`, or with undefined if it is dismissed. */
export function showDialog<Outcome = true>(
  title: string,
  content: (close: (outcome?: Outcome) => void) => ReactNode,
  { wide = false } = {},
): Promise<Outcome | undefined> {
  return new Promise((resolve) => {
    const id = ++lastId;
    const close = (outcome?: Outcome): void => {
      stack.set(stack.value.filter((shown) => shown.id !== id));
      resolve(outcome);
    };
    const dismiss = (): void => {
      close();
    };
    stack.set([...stack.value, { id, title, wide, content: content(close), dismiss }]);
  });
}

function Dialog({ title, wide, content, dismiss }: Shown): ReactElement {
  const [element, titleId] = [useRef<HTMLDialogElement>(null), useId()];
  const [typing, setTyping] = useState<'unsaved' | 'warned'>();
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    // Closing before it is removed gives the focus back to what opened it.
    return () => dialog?.close();
  }, [element]);
  return (
    <dialog
      ref={element}
      className={wide ? 'wide' : undefined}
      aria-labelledby={titleId}
      onInput={() => setTyping('unsaved')}
      onCancel={(event) => {
        // A file chooser that is cancelled sends the same event.
        if (event.target !== event.currentTarget) return;
        if (typing === 'unsaved' && event.cancelable && event.currentTarget.querySelector('form')) {
          event.preventDefault();
          setTyping('warned');
        } else dismiss();
      }}
    >
      <h2 id={titleId}>{title}</h2>
      <Part>{content}</Part>
      {typing === 'warned' && (
        <p className="caution" role="alert">
          Press Escape again to lose what you typed.
        </p>
      )}
      <button type="button" className="quiet close" aria-label="Close" onClick={dismiss}>
        ×
      </button>
    </dialog>
  );
}

export function Dialogs(): ReactNode {
  const pathname = useRouterState({ select: ({ location }) => location.pathname });
  useEffect(() => {
    for (const { dismiss } of stack.value) dismiss();
  }, [pathname]);
  return useStore(stack, (shown) => shown).map((shown) => <Dialog key={shown.id} {...shown} />);
}
