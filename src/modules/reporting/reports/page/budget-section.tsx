import type { ReactElement } from 'react';
import { Meter } from '../../../../charts/meter.js';
import { Exact } from '../../../../domain/exact.js';
import { formatAmount } from '../../../../domain/money.js';
import { SPENDING_FLAG_WORDS } from '../../../../formats/status-words.js';
import type { AmountsDto, BudgetDto, SubtotalDto } from '../../spending/budget.dto.js';
import { Empty } from './empty.js';
import { wholePercent } from './formatting.js';

export const hasMoney = ({ planned, spent }: AmountsDto): boolean =>
  !new Exact(planned).isZero() || !new Exact(spent).isZero();

function SpendingTable({
  heading,
  rows,
  currency,
}: {
  heading: string;
  rows: SubtotalDto[];
  currency: string;
}): ReactElement {
  return (
    <table className="money">
      <tr className="head">
        <th scope="col">{heading}</th>
        <th scope="col" className="figure">
          Planned, {currency}
        </th>
        <th scope="col" className="figure">
          Spent, {currency}
        </th>
        <th scope="col" colSpan={2}>
          Share spent
        </th>
      </tr>
      {rows.map(({ name, planned, spent, percentSpent, percentElapsed, flags }, index) => (
        <tr key={index}>
          <th scope="row">
            {name}
            {flags.map((flag) => (
              <span key={flag} className="flag">
                {SPENDING_FLAG_WORDS[flag]}
              </span>
            ))}
          </th>
          <td className="figure" data-label="Planned">
            {formatAmount(planned)}
          </td>
          <td className="figure" data-label="Spent">
            {formatAmount(spent)}
          </td>
          <td className="bar">
            <Meter percent={percentSpent} tick={percentElapsed} />
          </td>
          <td className="figure share">{wholePercent(percentSpent)}</td>
        </tr>
      ))}
    </table>
  );
}

/** By result and category only: the name of a budget line may be that of a person. */
export function BudgetSection({ budget }: { budget: BudgetDto }): ReactElement {
  const { currency, byResult, byCategory, unconverted } = budget;
  if (!hasMoney(budget) && unconverted.length === 0) return <Empty>No budget or spending has been recorded yet.</Empty>;
  const categories = byCategory.filter(hasMoney);
  return (
    <>
      <p className="note">The tick on each bar is the share of its time that has passed.</p>
      <SpendingTable
        heading="By result"
        currency={currency}
        rows={[...byResult.filter(hasMoney), { ...budget, name: 'Total' }]}
      />
      {categories.some(({ category }) => category) && (
        <SpendingTable heading="By category" currency={currency} rows={[...categories, { ...budget, name: 'Total' }]} />
      )}
      {unconverted.map((other) => (
        <p key={other.currency} className="note">
          Not in these totals, for want of an exchange rate: {formatAmount(other.planned)} {other.currency} planned,{' '}
          {formatAmount(other.spent)} spent.
        </p>
      ))}
    </>
  );
}
