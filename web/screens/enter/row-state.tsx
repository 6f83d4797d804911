import type { ReactElement } from 'react';
import { type Draft, isToSend, type RowDraft } from '../../drafts/draft.js';
import { evidenceDialog } from '../../editors/evidence.js';
import { formDialog } from '../../forms/form-dialog.js';
import { Button } from '../../parts/button.js';
import { asReported, personName, ReviewBadge } from '../../parts/figures.js';
import { useLogframe, useMe } from '../../parts/scope.js';
import type { Row } from './grid-model.js';
import { addSite, hasClash, pin } from './typing.js';

interface Props {
  row: Row;
  own?: RowDraft;
  draft: Draft;
}

function Clash({ row, own, draft }: Props): ReactElement {
  const { entry, indicator, lock, label } = row;
  const theirs =
    entry && `It is now ${asReported(entry, indicator.measure)}, entered by ${personName(entry.createdByName)}.`;
  return (
    <div role="alert" className="clash">
      <small className="fault">
        {theirs ?? (lock ? '' : 'The entry that you changed has been deleted.')}{' '}
        {lock && `${lock}, so yours cannot be sent.`} You typed{' '}
        {Object.values(own?.cells ?? {}).join(', ') || 'nothing new'}.
      </small>
      <Button look="quiet" label={`Discard mine: ${label}`} onPress={() => draft.discard([row.key])}>
        Discard mine
      </Button>
      {!lock && (
        <Button look="quiet" label={`Keep mine: ${label}`} onPress={() => pin(draft, row)}>
          Keep mine
        </Button>
      )}
    </div>
  );
}

const askForSite = (row: Row, draft: Draft): Promise<unknown> =>
  formDialog<{ site: string }>({
    title: `Add a site to ${row.indicator.name}`,
    intro: <p>It gets a row of its own. Sites are added up, and a figure with no site stands for all of them.</p>,
    fields: [{ name: 'site', label: 'Site', required: true }],
    action: 'Add site',
    onSubmit: ({ values }) => {
      addSite(draft, row, values.site);
      return Promise.resolve();
    },
  });

/** The end of a row: how its entry stands, and what else can be done with it. */
export function RowState({
  row,
  own,
  draft,
  isOpen,
  isUnanswered,
}: Props & { isOpen: boolean; isUnanswered: boolean }): ReactElement {
  const [scope, me] = [useLogframe(), useMe()];
  const { entry, lock, label } = row;
  const isDrafted = own !== undefined && isToSend(own);
  if (isDrafted && !isUnanswered && hasClash(row, own)) return <Clash row={row} own={own} draft={draft} />;
  return (
    <>
      {isDrafted ? <span className="badge unsent">Not sent</span> : entry && <ReviewBadge status={entry.status} />}{' '}
      {entry && (
        <small className="beside">
          {entry.reviewedAt ? `by ${personName(entry.reviewedByName)}` : `from ${personName(entry.createdByName)}`}
        </small>
      )}
      {entry?.returnReason && <small className="reason">{entry.returnReason}</small>}
      {!entry && lock && isOpen && <small>{lock}.</small>}
      <div className="row-actions">
        {entry?.status === 'returned' && !lock && !isDrafted && (
          <Button look="quiet" label={`Send again unchanged: ${label}`} onPress={() => pin(draft, row)}>
            Send again unchanged
          </Button>
        )}
        {entry && (
          <Button
            look="quiet"
            label={`Evidence for ${label}`}
            onPress={() => evidenceDialog(scope, me.id, { entry, name: label })}
          >
            Evidence{entry.evidence > 0 && ` (${entry.evidence})`}
          </Button>
        )}
        {row.isFirst && isOpen && row.indicator.measure !== 'qualitative' && (
          <Button look="quiet" label={`Add a site to ${row.indicator.name}`} onPress={() => askForSite(row, draft)}>
            Add a site
          </Button>
        )}
      </div>
    </>
  );
}
