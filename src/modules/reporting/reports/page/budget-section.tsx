import type { VNode } from 'preact';
import { Exact } from '../../../../domain/exact.js';
import { formatAmount } from '../../../../domain/money.js';
import type { AmountsDto, BudgetDto, SpendingDto, SubtotalDto } from '../../spending/budget.dto.js';
import { Empty, Meter } from './components.js';
import { wholePercent } from './formatting.js';

const FLAG_WORDS: Record<SpendingDto['flags'][number], string> = {
  overspent: 'Overspent',
  ahead_of_results: 'Spending is ahead of results',
};

export const hasMoney = ({ planned, spent }: AmountsDto): boolean =>
  !new Exact(planned).isZero() || !new Exact(spent).isZero();

function SpendingTable({ heading, rows, currency }: { heading: string; rows: SubtotalDto[]; currency: string }): VNode {
  return (
    <table class="money">
      <tr class="head">
        <th scope="col">{heading}</th>
        <th scope="col" class="figure">
          Planned, {currency}
        </th>
        <th scope="col" class="figure">
          Spent, {currency}
        </th>
        <th scope="col" colspan={2}>
          Share spent
        </th>
      </tr>
      {rows.map(({ name, planned, spent, percentSpent, percentElapsed, flags }) => (
        <tr>
          <th scope="row">
            {name}
            {flags.map((flag) => (
              <span class="flag">{FLAG_WORDS[flag]}</span>
            ))}
          </th>
          <td class="figure" data-label="Planned">
            {formatAmount(planned)}
          </td>
          <td class="figure" data-label="Spent">
            {formatAmount(spent)}
          </td>
          <td class="bar">
            <Meter percent={percentSpent} tick={percentElapsed} />
          </td>
          <td class="figure share">{wholePercent(percentSpent)}</td>
        </tr>
      ))}
    </table>
  );
}

/** By result and category only: the name of a budget line may be that of a person. */
export function BudgetSection({ budget }: { budget: BudgetDto }): VNode {
  const { currency, byResult, byCategory, unconverted } = budget;
  if (!hasMoney(budget) && unconverted.length === 0) return <Empty>No budget or spending has been recorded yet.</Empty>;
  const categories = byCategory.filter(hasMoney);
  return (
    <>
      <p class="note">The tick on each bar is the share of its time that has passed.</p>
      <SpendingTable
        heading="By result"
        currency={currency}
        rows={[...byResult.filter(hasMoney), { ...budget, name: 'Total' }]}
      />
      {categories.some(({ category }) => category) && (
        <SpendingTable heading="By category" currency={currency} rows={[...categories, { ...budget, name: 'Total' }]} />
      )}
      {unconverted.map((other) => (
        <p class="note">
          Not in these totals, for want of an exchange rate: {formatAmount(other.planned)} {other.currency} planned,{' '}
          {formatAmount(other.spent)} spent.
        </p>
      ))}
    </>
  );
}
