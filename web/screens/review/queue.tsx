import { type ReactElement, useState } from 'react';
import { reasonDialog } from '../../editors/entries.js';
import { evidenceDialog } from '../../editors/evidence.js';
import { counted, inFull } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { personName } from '../../parts/figures.js';
import { Pager, usePage } from '../../parts/paged.js';
import { useMe } from '../../parts/scope.js';
import { Empty, Loaded } from '../../parts/states.js';
import { Table } from '../../parts/table.js';
import { type Awaiting, decide } from './deciding.js';
import { FIGURE_COLUMNS, nameOf, subjectOf } from './queue-columns.js';

/** A tick is for one version, so it goes if the figure changes under it. */
const tickOf = ({ id, version }: Awaiting): string => `${id} ${version}`;

function ItemActions({ item }: { item: Awaiting }): ReactElement {
  const me = useMe();
  const { id, date, createdBy, kind, logframeId, closed, evidence } = item;
  const [name, row] = [nameOf(item), { id, date, createdBy, status: 'submitted' as const }];
  const scope = { logframeId, may: () => true, logframe: { lockedThrough: closed ? date : null } };
  return (
    <>
      {evidence > 0 && (
        <Button
          look="quiet"
          label={`Evidence for ${name}`}
          onPress={() => evidenceDialog(scope, me.id, kind === 'entry' ? { name, entry: row } : { name, expense: row })}
        >
          Evidence ({inFull(evidence)})
        </Button>
      )}
      {closed ? (
        <span className="badge">Period closed</span>
      ) : (
        <>
          <Button
            look="quiet"
            label={`Return ${name}`}
            onPress={() => reasonDialog(`Return ${name}`, (reason) => decide([item], reason))}
          >
            Return
          </Button>
          <Button look="quiet" label={`Approve ${name}`} onPress={() => decide([item])}>
            Approve
          </Button>
        </>
      )}
    </>
  );
}

function Items({ items, showsProject }: { items: Awaiting[]; showsProject: boolean }): ReactElement {
  const [ticks, setTicks] = useState<string[]>([]);
  const open = items.filter(({ closed }) => !closed);
  const ticked = open.filter((item) => ticks.includes(tickOf(item)));
  const tick = (item: Awaiting): ReactElement => (
    <div className="tick">
      <input
        type="checkbox"
        aria-label={`Select ${nameOf(item)}`}
        disabled={item.closed}
        checked={ticked.includes(item)}
        onChange={({ target }) =>
          setTicks(target.checked ? [...ticks, tickOf(item)] : ticks.filter((one) => one !== tickOf(item)))
        }
      />
      <div>
        {subjectOf(item)}
        {showsProject && <small>{item.projectName}</small>}
      </div>
    </div>
  );
  return (
    <>
      <div className="action-bar top">
        <label className="tick">
          <input
            type="checkbox"
            checked={open.length > 0 && ticked.length === open.length}
            onChange={({ target }) => setTicks(target.checked ? open.map(tickOf) : [])}
          />
          Select all on this page
        </label>
        <p role="status" className="soft">
          {ticked.length > 0 && `${inFull(ticked.length)} selected`}
        </p>
        <Button
          disabled={ticked.length === 0}
          onPress={() => reasonDialog(`Return ${counted(ticked.length, 'item')}`, (reason) => decide(ticked, reason))}
        >
          Return selected
        </Button>
        <Button look="primary" disabled={ticked.length === 0} onPress={() => decide(ticked)}>
          Approve selected
        </Button>
      </div>
      <Table
        label="Awaiting review"
        rows={items}
        columns={[
          { heading: 'What', cell: tick },
          ...FIGURE_COLUMNS,
          { heading: 'Entered by', cell: ({ createdByName }) => personName(createdByName) },
          { heading: 'Actions', look: 'actions', cell: (item) => <ItemActions item={item} /> },
        ]}
      />
    </>
  );
}

export function Queue({ within }: { within: { organisationId: string } | { logframeId: string } }): ReactElement {
  return (
    <Loaded from={[usePage('/review-queue', { ...within, pageSize: 100 })]}>
      {(page) => (
        <>
          {page.total === 0 ? (
            <Empty title="Nothing awaits your review." />
          ) : (
            <Items items={page.items} showsProject={'organisationId' in within} />
          )}
          <Pager of={page} label="the queue" />
        </>
      )}
    </Loaded>
  );
}
