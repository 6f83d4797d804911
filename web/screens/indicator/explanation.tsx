import { Link } from '@tanstack/react-router';
import type { ReactElement } from 'react';
import { useRead } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { inFigures, inFull, NONE, onDay } from '../../locale/index.js';
import { asReported } from '../../parts/figures.js';
import { useAsOf } from '../../parts/filters.js';
import { useLogframe } from '../../parts/scope.js';
import { Loaded } from '../../parts/states.js';
import { type Columns, Table } from '../../parts/table.js';

type Indicator = Pick<Schemas['IndicatorDto'], 'id' | 'measure'>;

interface EntriesProps<Entry> {
  title: string;
  entries: Entry[];
  total: number;
  columns: Columns<Entry>;
}

const Entries = <Entry extends object>({ title, entries, total, columns }: EntriesProps<Entry>): ReactElement | false =>
  total > 0 && (
    <details open={total <= 12}>
      <summary>
        {title} ({inFull(total)}){total > entries.length && `, of which these are the last ${inFull(entries.length)}`}
      </summary>
      <Table label={title} rows={entries} columns={columns} />
    </details>
  );

/** The service's own working, step by step, with the entries that did and did not count. */
export function Explanation({ indicator: { id, measure } }: { indicator: Indicator }): ReactElement {
  const { logframeId } = useLogframe();
  const columns: Columns<Schemas['CountedEntryDto']> = [
    { heading: 'Day', look: 'tight', cell: ({ date }) => onDay(date) },
    { heading: 'Site', cell: ({ site }) => site ?? NONE },
    { heading: 'Figure', look: 'figure', cell: (entry) => asReported(entry, measure) },
  ];
  return (
    <Loaded
      from={[useRead('/logframes/{logframeId}/indicators/{id}/explanation', { logframeId, id, asOf: useAsOf() })]}
    >
      {({ steps, counted, countedTotal, notCounted, notCountedTotal, operands }) => (
        <div className="explanation">
          <ol>
            {steps.map(({ text }, index) => (
              <li key={index}>{text}</li>
            ))}
          </ol>
          <div>
            <Entries
              title="Worked out from"
              entries={operands}
              total={operands.length}
              columns={[
                {
                  heading: 'Indicator',
                  cell: ({ id: indicatorId, name }) => (
                    <Link to="/logframes/$logframeId/indicators/$indicatorId" params={{ logframeId, indicatorId }}>
                      {name}
                    </Link>
                  ),
                },
                { heading: 'Actual', look: 'figure', cell: ({ actual }) => inFigures(actual) },
              ]}
            />
            <Entries title="Counted" entries={counted} total={countedTotal} columns={columns} />
            <Entries<Schemas['UncountedEntryDto']>
              title="Not counted"
              entries={notCounted}
              total={notCountedTotal}
              columns={[...columns, { heading: 'Why not', cell: ({ detail }) => detail }]}
            />
          </div>
        </div>
      )}
    </Loaded>
  );
}
