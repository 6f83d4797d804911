import { type Day, describeRange } from '../../domain/days.js';
import { Exact } from '../../domain/exact.js';
import { NAME_MAX } from '../../domain/limits.js';
import { toMoney } from '../../domain/money.js';
import { toRichText } from '../../domain/rich-text.js';
import { shorten } from '../../domain/text.js';
import { readNumber } from '../numbers.js';
import type { PlannedBudgetLine, PlannedExpense } from '../plan.js';
import type { Place } from '../warnings.js';
import { attribute, childNamed, childrenNamed, type XmlElement } from '../xml/read-xml.js';
import { type ActivityContext, dayIn } from './activity-context.js';
import { chooseCurrency, currencyOfValue } from './currencies.js';
import { narrativeOf } from './narratives.js';
import { standingBudgets } from './revised-budgets.js';

/** Disbursements and expenditure. Some 2.x files still use the letters of 1.x. */
const SPENDING_TYPES = new Set(['3', '4', 'D', 'E']);

const REVISED = '2';

interface Amount {
  amount: string;
  currency: string;
}

export interface MoneyContext extends ActivityContext {
  activity: XmlElement;
  /** That of the logframe. */
  currency: string;
  /** Collects what is stated but cannot be stored as an amount, for the project's description. */
  unreadable: string[];
}

const isSpending = (transaction: XmlElement): boolean =>
  SPENDING_TYPES.has(attribute(childNamed(transaction, 'transaction-type'), 'code').toUpperCase());

export function moneyContextOf(activity: XmlElement, context: ActivityContext, place: Place): MoneyContext {
  const [budgets, transactions] = [childrenNamed(activity, 'budget'), childrenNamed(activity, 'transaction')];
  const currency = chooseCurrency(activity, { budgets, spending: transactions.filter(isSpending) }, place);
  return { ...context, activity, currency, unreadable: [] };
}

function amountOf(element: XmlElement, what: string, context: MoneyContext, place: Place): Amount | null {
  const value = childNamed(element, 'value');
  const written = value?.text.trim() ?? '';
  // The standard has plain decimals here. Only what is not one is read as people write numbers.
  const reading = /^[-+]?\d{1,15}(\.\d{1,30})?$/.test(written) ? null : readNumber(written, context.decimalMark);
  if (reading && reading.kind !== 'number') {
    place.warn(
      'not_a_number',
      `Its amount "${shorten(written, 200)}" is not a number, so it is only noted in the project's description.`,
    );
    context.unreadable.push(`${what}: "${written}"`);
    return null;
  }
  if (reading?.doubt) place.warn('doubtful_number', `"${written}" ${reading.doubt}.`);
  const exact = new Exact(reading?.value ?? written);
  const stated = currencyOfValue(value, context.activity);
  const currency = stated.code || context.currency;
  const amount = toMoney(exact, currency);
  if (stated.written !== currency) {
    const fault = stated.written ? `Its currency "${stated.written}" is no ISO code` : 'It names no currency';
    place.warn('currency_assumed', `${fault}, so it was read as ${amount} ${currency}.`);
  }
  if (!exact.eq(amount))
    place.warn('amount_rounded', `${written} was rounded to ${amount}, the smallest unit of ${currency}.`);
  if (currency !== context.currency) {
    place.warn(
      'not_converted',
      `It is ${amount} ${currency}, with no rate into ${context.currency}. It is kept, and left out of the totals.`,
    );
  }
  return { amount, currency };
}

export function readBudgets(activity: XmlElement, context: MoneyContext, activityPlace: Place): PlannedBudgetLine[] {
  const budgets = childrenNamed(activity, 'budget').flatMap((element, index) => {
    const place = activityPlace.within(`budget ${index + 1}`);
    const day = (name: string): Day | null =>
      dayIn(attribute(childNamed(element, name), 'iso-date'), `The ${name}`, context.options, place);
    const [first, last] = [day('period-start'), day('period-end')];
    const [start, end] = first && last && last < first ? [last, first] : [first, last];
    const name = start && end ? `Budget ${describeRange({ start, end })}` : `Budget ${index + 1}`;
    const amount = amountOf(element, name, context, place);
    return amount ? [{ ...amount, name, start, end, isRevised: attribute(element, 'type') === REVISED }] : [];
  });
  return standingBudgets(budgets, activityPlace);
}

export function readExpenses(activity: XmlElement, context: MoneyContext, activityPlace: Place): PlannedExpense[] {
  return childrenNamed(activity, 'transaction').flatMap((element, index) => {
    if (!isSpending(element)) return [];
    const place = activityPlace.within(`transaction ${index + 1}`);
    const stated = dayIn(
      attribute(childNamed(element, 'transaction-date'), 'iso-date'),
      'The date',
      context.options,
      place,
    );
    const date =
      stated ??
      dayIn(attribute(childNamed(element, 'value'), 'value-date'), 'The value date', context.options, place) ??
      context.lastUpdated ??
      context.start;
    if (!date) {
      place.warn(
        'undated_amount',
        `Neither it nor its activity has a usable date, so it is only noted in the project's description.`,
      );
      context.unreadable.push(`Undated transaction: "${childNamed(element, 'value')?.text.trim() ?? ''}"`);
      return [];
    }
    if (!stated) place.warn('undated_amount', `It has no usable date of its own, and was dated ${date}.`);
    const amount = amountOf(element, `Transaction of ${date}`, context, place);
    const description = toRichText(narrativeOf(childNamed(element, 'description'), context)) || null;
    return amount
      ? [{ ...amount, date, description, reference: shorten(attribute(element, 'ref'), NAME_MAX) || null }]
      : [];
  });
}
