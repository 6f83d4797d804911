/** Long enough for the screen to have drawn what a request changed. */
const SETTLE_MS = 50;

/** Call what it returns after an action. If that removed the control, the focus goes to the nearest part still there. */
export function focusKeeper(control: HTMLElement): () => void {
  const around: HTMLElement[] = [];
  for (let part = control.parentElement; part; part = part.parentElement)
    if (part.hasAttribute('tabindex')) around.push(part);
  return () => {
    setTimeout(() => {
      if (document.activeElement === document.body)
        around.find(({ isConnected }) => isConnected)?.focus({ preventScroll: true });
    }, SETTLE_MS);
  };
}
