import type { ReactElement } from 'react';
import { item } from '../api/item.js';
import { useAll, write } from '../api/queries.js';
import { download } from '../api/requests.js';
import type { Schemas } from '../api/types.js';
import { deleteDialog } from '../forms/changing.js';
import { formDialog } from '../forms/form-dialog.js';
import { atTime } from '../locale/index.js';
import { Button } from '../parts/button.js';
import { showDialog } from '../parts/dialogs.js';
import { personName } from '../parts/figures.js';
import { FileDrop } from '../parts/file-drop.js';
import { type LogframeScope, mayChange } from '../parts/scope.js';
import { Empty, Loaded } from '../parts/states.js';

type Reviewed = Pick<Schemas['EntryDto'], 'id' | 'date' | 'status' | 'createdBy'>;

type Subject = { name: string } & ({ entry: Reviewed } | { expense: Reviewed });

type Scope = Pick<LogframeScope, 'logframeId' | 'may'> & { logframe: { lockedThrough: string | null } };

function Evidence({ scope, userId, subject }: { scope: Scope; userId: string; subject: Subject }): ReactElement {
  const { logframeId } = scope;
  const [owner, row] =
    'entry' in subject
      ? [{ entryId: subject.entry.id }, subject.entry]
      : [{ expenseId: subject.expense.id }, subject.expense];
  // Evidence can be added in a closed period, but not removed.
  const [mayAdd, mayRemove] = [
    mayChange({ ...scope, logframe: { lockedThrough: null } }, userId, row),
    mayChange(scope, userId, row),
  ];
  const addLink = (): Promise<unknown> =>
    formDialog<Schemas['CreateEvidenceDto']>({
      title: 'Attach a link',
      fields: [
        { name: 'url', label: 'Address', kind: 'url', required: true },
        { name: 'name', label: 'Name' },
      ],
      action: 'Attach',
      onSubmit: ({ values, key }) =>
        write('post', '/logframes/{logframeId}/evidence', { logframeId }, { ...values, ...owner }, { key }),
    });
  return (
    <>
      <Loaded from={[useAll('/logframes/{logframeId}/evidence', { logframeId, ...owner })]}>
        {(attached) =>
          attached.length === 0 ? (
            <Empty title="Nothing is attached." />
          ) : (
            <ul className="rows">
              {attached.map(({ id, name, url, createdByName, createdAt }) => (
                <li key={id}>
                  <div>
                    {url ? (
                      <a href={url} target="_blank" rel="noreferrer">
                        {name}
                      </a>
                    ) : (
                      <Button
                        look="quiet"
                        label={`Download ${name}`}
                        onPress={() => download('/logframes/{logframeId}/evidence/{id}/file', { logframeId, id })}
                      >
                        {name}
                      </Button>
                    )}
                    <small>{`${personName(createdByName)}, ${atTime(createdAt)}`}</small>
                  </div>
                  {mayRemove && (
                    <Button
                      look="quiet"
                      label={`Delete ${name}`}
                      onPress={() =>
                        deleteDialog({ name, item: item('/logframes/{logframeId}/evidence/{id}', { logframeId, id }) })
                      }
                    >
                      Delete
                    </Button>
                  )}
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
      {mayAdd && (
        <>
          <FileDrop
            label="Drop a file here, or choose one"
            hint="A PDF, a picture or an office document, up to 20 MB"
            maxMegabytes={20}
            onFile={(file) =>
              write(
                'post',
                '/logframes/{logframeId}/evidence/files',
                { logframeId },
                { ...owner, file },
                { asForm: true },
              )
            }
          />
          <div className="actions">
            <Button onPress={addLink}>Attach a link</Button>
          </div>
        </>
      )}
    </>
  );
}

export const evidenceDialog = (scope: Scope, userId: string, subject: Subject): Promise<unknown> =>
  showDialog(`Evidence for ${subject.name}`, () => <Evidence scope={scope} userId={userId} subject={subject} />);
