import { type ReactElement, useEffect, useEffectEvent, useState } from 'react';
import { messageOf } from '../../api/problem.js';
import { askFirst } from '../../forms/form-dialog.js';
import { counted } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { useLogframe } from '../../parts/scope.js';
import { Notice } from '../../parts/states.js';
import { useStore } from '../../parts/store.js';
import { type Draft, isToSend, type RowDraft } from './draft.js';
import type { Row } from './grid-model.js';
import { send } from './sending.js';

const RETRY_EVERY_MS = 20_000;

/** A lead's change to what a collector sent does not approve it. */
function outcomeOf(saved: readonly { status: string }[]): string {
  const approved = saved.filter(({ status }) => status === 'approved').length;
  const sentences = [
    approved > 0 && `${counted(approved, 'figure')} saved and approved.`,
    approved < saved.length && `${counted(saved.length - approved, 'figure')} sent for review.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

export function SendBar({ draft, rows }: { draft: Draft; rows: readonly Row[] }): ReactElement {
  const { logframeId, may } = useLogframe();
  const { rows: drafted, waiting, isSending, isKept } = useStore(draft, (state) => state);
  const [outcome, setOutcome] = useState<{ words: string; isFault: boolean; about: object }>();
  const known = new Set(rows.map(({ key }) => key));
  const unsent = (Object.entries(drafted) as [string, RowDraft][]).filter(([, own]) => isToSend(own));
  const orphans = unsent.filter(([key]) => !known.has(key));
  const count = unsent.length - orphans.length;
  const shown = outcome?.about === drafted ? outcome : undefined;

  async function sendNow(): Promise<void> {
    if (draft.value.isSending || count === 0) return;
    try {
      const saved = await send(logframeId, draft, rows);
      setOutcome({ words: outcomeOf(saved), isFault: false, about: draft.value.rows });
    } catch (error) {
      setOutcome({ words: messageOf(error), isFault: true, about: draft.value.rows });
      requestAnimationFrame(() =>
        document.querySelector<HTMLElement>('.entry-grid :is([aria-invalid=true], .clash button)')?.focus(),
      );
    }
  }

  const retry = useEffectEvent(() => {
    if (draft.value.waiting) void sendNow();
  });
  const onKey = useEffectEvent(({ key, ctrlKey, metaKey }: KeyboardEvent) => {
    if (key === 'Enter' && (ctrlKey || metaKey) && !document.querySelector('dialog[open]')) void sendNow();
  });
  useEffect(() => {
    const listening = new AbortController();
    const timers = [setTimeout(() => retry()), setInterval(() => retry(), RETRY_EVERY_MS)];
    addEventListener('online', () => retry(), listening);
    addEventListener('keydown', (event) => onKey(event), listening);
    return () => {
      listening.abort();
      timers.forEach(clearInterval);
    };
  }, []);

  async function discard(keys: string[]): Promise<void> {
    const intro = <p>What you typed in {counted(keys.length, 'row')} is lost. What was sent before stays.</p>;
    if (await askFirst({ title: 'Discard what is not sent?', intro, action: 'Discard', danger: true }))
      draft.discard(keys);
  }

  function standing(): string {
    if (isSending) return 'Sending…';
    if (waiting)
      return `${shown?.words ?? ''} Your figures are kept here, and go by themselves once there is an answer. They will count once.`;
    const kept = isKept ? 'kept in this browser' : 'and this browser cannot keep it: send before you leave';
    const rest = count > 0 ? `${counted(count, 'row')} not sent, ${kept}.` : '';
    return shown ? `${shown.words} ${shown.isFault ? '' : rest}` : rest || 'Nothing to send.';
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
        <p role="status" className={shown?.isFault || !isKept ? 'fault' : undefined}>
          {standing()}
        </p>
        {count > 0 && (
          <Button onPress={() => discard(Object.keys(drafted))} disabled={isSending}>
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
