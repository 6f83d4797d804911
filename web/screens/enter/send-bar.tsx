import { type ReactElement, useEffect, useEffectEvent } from 'react';
import { type Draft, draftedRows, isToSend } from '../../drafts/draft.js';
import { askFirst } from '../../forms/form-dialog.js';
import { counted } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { useLogframe } from '../../parts/scope.js';
import { Notice } from '../../parts/states.js';
import { useStore } from '../../parts/store.js';
import type { Row } from './grid-model.js';
import { send } from './sending.js';
import { dropAgreeing } from './typing.js';

export function SendBar({ draft, rows }: { draft: Draft; rows: readonly Row[] }): ReactElement {
  const { may } = useLogframe();
  const state = useStore(draft, (whole) => whole);
  const { waiting, isSending, isKept, outcome } = state;
  const known = new Set(rows.map(({ key }) => key));
  const unsent = draftedRows(state).filter(([, own]) => isToSend(own));
  const orphans = unsent.filter(([key]) => !known.has(key));
  const count = unsent.length - orphans.length;

  async function sendNow(): Promise<void> {
    await send(draft, rows);
    requestAnimationFrame(() =>
      document.querySelector<HTMLElement>('.entry-grid :is([aria-invalid=true], .clash button)')?.focus(),
    );
  }

  const onKey = useEffectEvent(({ key, ctrlKey, metaKey }: KeyboardEvent) => {
    if (key === 'Enter' && (ctrlKey || metaKey) && !document.querySelector('dialog[open]')) void sendNow();
  });
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', (event) => onKey(event), listening);
    return () => listening.abort();
  }, []);
  useEffect(() => dropAgreeing(draft, rows), [draft, rows, waiting]);

  async function discard(keys: string[]): Promise<void> {
    const intro = <p>What you typed in {counted(keys.length, 'row')} is lost. What was sent before stays.</p>;
    if (await askFirst({ title: 'Discard what is not sent?', intro, action: 'Discard', danger: true }))
      draft.discard(keys);
  }

  function standing(): string {
    if (isSending) return 'Sending…';
    const later = count - (waiting?.sent.length ?? 0);
    if (waiting)
      return `${outcome?.words ?? ''} What you sent is kept here, and goes by itself once there is an answer. It will count once. ${later > 0 ? `What you typed since, in ${counted(later, 'row')}, is still to send.` : ''}`;
    const kept = isKept ? 'kept in this browser' : 'and this browser cannot keep it: send before you leave';
    const rest = count > 0 ? `${counted(count, 'row')} not sent, ${kept}.` : '';
    return outcome ? `${outcome.words} ${outcome.isFault ? '' : rest}` : rest || 'Nothing to send.';
  }

  return (
    <>
      {orphans.length > 0 && (
        <Notice tone="caution">
          <div>
            <p>These were typed for indicators that no longer have this period, and cannot be sent:</p>
            {orphans.map(([key, { label, cells }]) => (
              <p key={key}>{`${label}: ${Object.values(cells).join(', ')}`}</p>
            ))}
          </div>
          <Button onPress={() => discard(orphans.map(([key]) => key))}>Discard them</Button>
        </Notice>
      )}
      <div className="action-bar">
        <p role="status" className={outcome?.isFault || !isKept ? 'fault' : undefined}>
          {standing()}
        </p>
        {count > 0 && (
          <Button onPress={() => discard(Object.keys(state.rows))} disabled={isSending}>
            Discard
          </Button>
        )}
        <Button look="primary" onPress={sendNow} disabled={count === 0 || isSending}>
          {may('approve') ? 'Save as approved' : 'Send for review'}
        </Button>
      </div>
    </>
  );
}
