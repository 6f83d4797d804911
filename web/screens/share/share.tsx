import type { ReactElement } from 'react';
import { item } from '../../api/item.js';
import { write } from '../../api/queries.js';
import { download } from '../../api/requests.js';
import type { Schemas } from '../../api/types.js';
import { expiryOf, LAST_DAY_FIELD } from '../../editors/expiry.js';
import { AddButton } from '../../forms/add-button.js';
import { RowActions } from '../../forms/changing.js';
import type { Fields } from '../../forms/fields.js';
import { atTime, onDay } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { CopyField } from '../../parts/copy.js';
import { showDialog } from '../../parts/dialogs.js';
import { personName } from '../../parts/figures.js';
import { AsOf, TypedFilter, useAsOf } from '../../parts/filters.js';
import { PagedTable } from '../../parts/paged.js';
import { useLogframe } from '../../parts/scope.js';
import { Screen, Section } from '../../parts/screen.js';
import { useView } from '../../parts/view.js';

type Link = Schemas['CreateShareLinkDto'];

const FIELDS: Fields<Link> = [
  { name: 'name', label: 'Who it is for', hint: 'To tell it from other links. It is not on the page.' },
  { name: 'includeBudget', label: 'Show the budget and spending', kind: 'flag' },
  { name: 'asOf', label: 'Figures as of', kind: 'day', hint: 'Leave it empty for those of the day that it is opened.' },
];

const FORMATS = [
  ['xlsx', 'Workbook for a donor', 'The logframe, progress, work plan and budget, in Excel.'],
  ['csv', 'Table', 'One row for each indicator and period, as CSV.'],
  ['iati', 'IATI file', 'IATI 2.03 XML. The organisation needs its IATI identifier.'],
] as const;

const showLink = (url: string | null): Promise<unknown> =>
  showDialog('Your link', () =>
    url ? (
      <>
        <p>Anyone who has it can read the report, with no login. Copy it now: it is not shown again.</p>
        <CopyField label="Link" text={url} />
        <div className="actions">
          <a className="button primary" href={url} target="_blank" rel="noreferrer">
            Open the report
          </a>
        </div>
      </>
    ) : (
      <p>The link was made, but its address was lost with the connection. Revoke it, and make another.</p>
    ),
  );

function stateOf({ endedAt, expiresAt }: Schemas['ShareLinkDto']): string {
  if (endedAt) return `Ended on ${atTime(endedAt)}, when its maker lost access`;
  if (!expiresAt) return 'Works';
  return `${new Date(expiresAt) < new Date() ? 'Expired on' : 'Works until'} ${atTime(expiresAt)}`;
}

function Links(): ReactElement {
  const { logframeId } = useLogframe();
  return (
    <Section
      title="Shared reports"
      about="A page for a donor, with approved figures only and nothing about any person."
      actions={
        <AddButton<Link & { lastDay?: string }>
          title="Share a report"
          look="primary"
          action="Make the link"
          fields={[...FIELDS, LAST_DAY_FIELD]}
          initial={{ includeBudget: true }}
          onSubmit={async ({ values: { lastDay, ...link }, key }) => {
            const { url } = await write(
              'post',
              '/logframes/{logframeId}/share-links',
              { logframeId },
              { ...link, expiresAt: expiryOf(lastDay) },
              { key },
            );
            void showLink(url);
          }}
        />
      }
    >
      <PagedTable
        label="Share links"
        path="/logframes/{logframeId}/share-links"
        params={{ logframeId, sort: '-createdAt' }}
        empty="No report is shared."
        columns={[
          { heading: 'For', cell: ({ name }) => name ?? 'Unnamed' },
          {
            heading: 'Shows',
            cell: ({ asOf, includeBudget }) =>
              `${asOf ? `As of ${onDay(asOf)}` : 'The latest figures'}, ${includeBudget ? 'with' : 'without'} money`,
          },
          {
            heading: 'Made by',
            cell: ({ createdByName, createdAt }) => (
              <>
                {personName(createdByName)}
                <small>{atTime(createdAt)}</small>
              </>
            ),
          },
          { heading: 'State', cell: stateOf },
          {
            heading: 'Actions',
            look: 'actions',
            cell: (row) => (
              <RowActions
                name={`the link${row.name ? ` for ${row.name}` : ''}`}
                verb="Revoke"
                consequence="Whoever has it can no longer open the report."
                row={row}
                fields={FIELDS}
                item={item('/logframes/{logframeId}/share-links/{id}', { logframeId, id: row.id })}
              />
            ),
          },
        ]}
      />
    </Section>
  );
}

export function Share(): ReactElement {
  const [{ logframeId, may }, asOf, [{ from }]] = [useLogframe(), useAsOf(), useView()];
  return (
    <Screen title="Reports">
      {may('share') && <Links />}
      <Section
        title="Files"
        actions={
          <>
            <TypedFilter name="from" label="From" type="date" />
            <AsOf />
          </>
        }
      >
        <ul className="rows">
          {FORMATS.map(([format, name, about]) => (
            <li key={format}>
              <div>
                {name}
                <small>{about}</small>
              </div>
              <Button
                label={`Download: ${name}`}
                onPress={() => download('/logframes/{logframeId}/export', { logframeId, format, asOf, from })}
              >
                Download
              </Button>
            </li>
          ))}
        </ul>
      </Section>
    </Screen>
  );
}
