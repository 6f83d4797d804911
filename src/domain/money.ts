import { Exact } from './exact.js';

const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));

// From ISO 4217. `Intl` knows only what is usual in shops, and would drop the cents of the afghani or the ariary.
const WITHOUT_MINOR_UNIT = new Set('BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF'.split(' '));
const WITH_THREE_PLACES = new Set('BHD IQD JOD KWD LYD OMR TND'.split(' '));

/** For a file that names none. */
export const FALLBACK_CURRENCY = 'USD';

export const isCurrency = (code: unknown): code is string => typeof code === 'string' && CURRENCIES.has(code);

export const minorUnitPlaces = (currency: string): number =>
  WITHOUT_MINOR_UNIT.has(currency) ? 0 : WITH_THREE_PLACES.has(currency) ? 3 : 2;

/** Rounded half up to the currency's minor unit, and written with all its places: `1250.00`. */
export function toMoney(amount: Exact | string | number, currency: string): string {
  const places = minorUnitPlaces(currency);
  return new Exact(amount).toDecimalPlaces(places).plus(0).toFixed(places);
}

export const convertMoney = (amount: string, exchangeRate: string, into: string): string =>
  toMoney(new Exact(amount).times(exchangeRate), into);

/** With thousands separators, for people: `1,250.00`. */
export const formatAmount = (amount: string): string =>
  amount.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));

/** Whether a code or a sign that was written beside an amount can mean this currency. */
export function standsFor(unit: string, currency: string): boolean {
  const signs = (['symbol', 'narrowSymbol', 'name'] as const).flatMap((currencyDisplay) =>
    new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay })
      .formatToParts(2)
      .filter(({ type }) => type === 'currency'),
  );
  return [currency, `${currency.slice(0, 2)}$`, ...signs.map(({ value }) => value)].some(
    (sign) => sign.toLowerCase() === unit.toLowerCase(),
  );
}
