import type { ReactElement, ReactNode } from 'react';
import { shorten } from '../../../src/domain/text.js';
import { isDay } from '../../../src/domain/days.js';
import type { Schemas } from '../../api/types.js';
import { atTime, capitalised, counted, inFull, inWords, NONE, onDay } from '../../locale/index.js';
import { Filter, TypedFilter } from '../../parts/filters.js';
import { PagedTable } from '../../parts/paged.js';
import { wordsOf } from '../../parts/rich-text.js';
import { Section } from '../../parts/screen.js';
import type { Columns } from '../../parts/table.js';
import { useView } from '../../parts/view.js';

type AuditRecord = Schemas['AuditRecordDto'];

const ACTIONS = ['create', 'update', 'delete', 'approve', 'return', 'lock', 'unlock', 'import', 'trash', 'restore'];

/** An id says nothing to a reader. The API has them for whoever needs to trace one. */
const isForPeople = (field: string): boolean => !/^(id|version|sequence|imported)$|Ids?$|By$|At$|Hash$/.test(field);

function shown(value: unknown): string {
  if (value == null) return NONE;
  if (typeof value === 'number') return inFull(value);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'string' && value.startsWith('<p>')) return shorten(wordsOf(value), 120);
  if (typeof value === 'object') return Array.isArray(value) ? counted(value.length, 'item') : 'set';
  return isDay(value) ? onDay(value) : shorten(value as string, 120);
}

function changesIn({ before, after, reason }: AuditRecord): ReactNode {
  const fields = Object.keys({ ...before, ...after }).filter(
    (field) => isForPeople(field) && (before?.[field] ?? after?.[field]) != null,
  );
  return (
    <>
      {fields.map((field) => (
        <small key={field}>
          {`${capitalised(inWords(field))}: ${before && after ? `${shown(before[field])} → ${shown(after[field])}` : shown((after ?? before)?.[field])}`}
        </small>
      ))}
      {reason && <small className="reason">{reason}</small>}
    </>
  );
}

const COLUMNS: Columns<AuditRecord> = [
  { heading: 'When', look: 'tight', cell: ({ createdAt }) => atTime(createdAt) },
  { heading: 'Who', cell: ({ actorName, apiKeyId }) => actorName ?? (apiKeyId ? 'A revoked API key' : 'Plumbline') },
  {
    heading: 'What',
    cell: ({ action, resource, subject }) => (
      <>
        {`${capitalised(inWords(action))} · ${inWords(resource).trim()}`}
        <small>{subject}</small>
      </>
    ),
  },
  { heading: 'Changes', cell: changesIn },
];

export function AuditLog({ within }: { within: { organisationId: string } | { projectId: string } }): ReactElement {
  const [{ action, from, to }] = useView();
  const shared = { label: 'Audit log', columns: COLUMNS, empty: 'No record fits.' };
  return (
    <Section
      title="Audit log"
      actions={
        <>
          <Filter
            name="action"
            label="Action"
            options={[['', 'Any'], ...ACTIONS.map((name) => [name, capitalised(name)] as const)]}
          />
          <TypedFilter name="from" label="From" type="date" />
          <TypedFilter name="to" label="To" type="date" />
        </>
      }
    >
      {'projectId' in within ? (
        <PagedTable {...shared} path="/projects/{projectId}/audit" params={{ ...within, action, from, to }} />
      ) : (
        <PagedTable {...shared} path="/organisations/{organisationId}/audit" params={{ ...within, action, from, to }} />
      )}
    </Section>
  );
}
