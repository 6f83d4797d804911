import { convertMoney, toMoney } from '../../domain/money.js';
import type { LogframeRecords, RecordOf } from './logframe-records.js';

/** The records of a logframe, and the short refs that stand for its ids in them. */
export interface Exported {
  records: LogframeRecords;
  refOf: (id: string) => string;
}

/** What an expense comes to in the logframe's currency, or null if it has no rate. */
export function convertedAmountOf(
  { amount, currency, exchangeRate }: RecordOf<'expense'>,
  into: string,
): string | null {
  if (currency === into) return toMoney(amount, into);
  return exchangeRate ? convertMoney(amount, exchangeRate, into) : null;
}
