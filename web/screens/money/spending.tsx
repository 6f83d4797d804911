import type { ReactElement } from 'react';
import { SPENDING_FLAG_WORDS } from '../../../src/formats/status-words.js';
import type { Schemas } from '../../api/types.js';
import { inMoney, NONE, roughly, wholePercent } from '../../locale/index.js';
import { Meter } from '../../parts/figures.js';
import { Filter } from '../../parts/filters.js';
import { Facts, Section } from '../../parts/screen.js';
import { Empty, Notice } from '../../parts/states.js';
import { Table } from '../../parts/table.js';
import { useView } from '../../parts/view.js';

type Budget = Schemas['BudgetDto'];
type Row = Schemas['SpendingDto'] & { name: string; score?: number | null };

const GROUPINGS = [
  ['', 'Result'],
  ['activity', 'Activity'],
  ['category', 'Category'],
  ['line', 'Budget line'],
] as const;

const hasMoney = ({ planned, spent }: Schemas['SpendingDto']): boolean => /[1-9]/.test(planned + spent);

const rowsBy = (budget: Budget, by = ''): Row[] =>
  ({ activity: budget.byActivity, category: budget.byCategory, line: budget.byLine })[by] ?? budget.byResult;

export function Spending({ budget }: { budget: Budget }): ReactElement {
  const [{ by }] = useView();
  const { currency, planned, spent, remaining, percentSpent, percentElapsed, unconverted } = budget;
  const rows = rowsBy(budget, by).filter(hasMoney);
  return (
    <>
      <Facts
        facts={[
          ['Planned', inMoney(planned, currency)],
          ['Spent and approved', inMoney(spent, currency)],
          ['Remaining', inMoney(remaining, currency)],
          ['Share spent', wholePercent(percentSpent)],
          ['Time gone', wholePercent(percentElapsed)],
        ]}
      />
      {unconverted.map((other) => (
        <Notice key={other.currency} tone="caution">
          Not in these totals, for want of an exchange rate: {inMoney(other.planned, other.currency)} planned,{' '}
          {inMoney(other.spent, other.currency)} spent.
        </Notice>
      ))}
      <Section
        title="Spending against the budget"
        about="The tick on each bar is the share of its time that has passed."
        actions={<Filter name="by" label="By" options={GROUPINGS} />}
      >
        {rows.length === 0 ? (
          <Empty title="No budget or spending is recorded." />
        ) : (
          <Table
            label="Spending"
            rows={rows}
            columns={[
              {
                heading: GROUPINGS.find(([value]) => value === by)?.[1] ?? 'Result',
                cell: ({ name, flags }) => (
                  <>
                    {name}
                    {flags.map((flag) => (
                      <small key={flag} className="fault">
                        {SPENDING_FLAG_WORDS[flag]}
                      </small>
                    ))}
                  </>
                ),
              },
              { heading: `Planned, ${currency}`, look: 'figure', cell: (row) => inMoney(row.planned) },
              { heading: 'Spent', look: 'figure', cell: (row) => inMoney(row.spent) },
              { heading: 'Remaining', look: 'figure', cell: (row) => inMoney(row.remaining) },
              {
                heading: 'Share spent',
                look: 'tight',
                cell: (row) => (
                  <div className="metered">
                    <Meter percent={row.percentSpent} tick={row.percentElapsed} />
                    {wholePercent(row.percentSpent)}
                  </div>
                ),
              },
              !by && {
                heading: 'Score of the result',
                look: 'figure',
                cell: ({ score }) => (score == null ? NONE : roughly(score)),
              },
            ]}
          />
        )}
      </Section>
    </>
  );
}
