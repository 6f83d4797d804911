import { Exact } from '../../../../domain/exact.js';
import { convertMoney } from '../../../../domain/money.js';
import { invalid } from '../../../../platform/http/problem.js';
import { exactAmount } from '../money-fields.js';
import type { CreateExpenseDto } from './expense.dto.js';
import type { Expense } from './expense.entity.js';

type Stated = Pick<CreateExpenseDto, 'amount' | 'currency' | 'exchangeRate'>;

export type Converted = Pick<Expense, 'amount' | 'currency' | 'exchangeRate' | 'convertedAmount'>;

/** An expense's money as it is stored: converted once, and rounded half up to the smallest unit of `into`. */
export function convert({ exchangeRate = null, ...stated }: Stated, into: string): Converted {
  const { currency = into } = stated;
  const amount = exactAmount(stated.amount, currency);
  if (currency === into) {
    if (exchangeRate !== null && !new Exact(exchangeRate).eq(1))
      throw invalid('exchangeRate', `is only for an expense that is not in ${into}`);
    return { amount, currency, exchangeRate: null, convertedAmount: amount };
  }
  if (exchangeRate === null) throw invalid('exchangeRate', `is required, to convert ${currency} into ${into}`);
  if (new Exact(exchangeRate).lte(0)) throw invalid('exchangeRate', 'must be above zero');
  return {
    amount,
    currency,
    exchangeRate: new Exact(exchangeRate).toFixed(),
    convertedAmount: convertMoney(amount, exchangeRate, into),
  };
}
