import { FALLBACK_CURRENCY, isCurrency } from '../../domain/money.js';
import { shorten } from '../../domain/text.js';
import type { Place } from '../warnings.js';
import { attribute, childrenNamed, type XmlElement } from '../xml/read-xml.js';

/** What people write for a currency. Those that may mean several, such as `$`, `CFA` or `RS`, are not guessed at. */
const SLIPS_BY_CODE = {
  AUD: 'A$ AU$',
  BDT: 'TK TAKA',
  BIF: 'FBU',
  BRL: 'R$',
  CAD: 'CA$ CAN$ CDN',
  CHF: 'SFR',
  CNY: 'RMB',
  ETB: 'BIRR',
  EUR: '€ EURO EUROS',
  GBP: '£ UKP STG GPB',
  ILS: 'NIS',
  KES: 'KSH KSHS',
  NGN: '₦ NAIRA',
  NPR: 'NRS',
  RWF: 'FRW RFW',
  TZS: 'TSH TSHS',
  UGX: 'USH USHS UGSH',
  USD: 'US$ $US USD$ U$S',
};

const CODES_BY_SLIP = new Map(
  Object.entries(SLIPS_BY_CODE).flatMap(([code, slips]) => slips.split(' ').map((slip) => [slip, code])),
);

export interface StatedCurrency {
  /** As the file has it, or empty if neither the amount nor its activity names one. */
  written: string;
  code: string;
}

function readCode(text: string): StatedCurrency {
  const written = shorten(text.toUpperCase(), 20);
  return { written, code: CODES_BY_SLIP.get(written.replace(/[. ]/g, '')) ?? written };
}

export const currencyOfValue = (value: XmlElement | undefined, activity: XmlElement): StatedCurrency =>
  readCode(attribute(value, 'currency') || attribute(activity, 'default-currency'));

const mostUsed = (codes: string[]): string | undefined =>
  [...Map.groupBy(codes.filter(isCurrency), (code) => code)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];

/** The currency of an activity's logframe. Only the budgets and the spending that are imported have a say in it. */
export function chooseCurrency(
  activity: XmlElement,
  { budgets, spending }: { budgets: XmlElement[]; spending: XmlElement[] },
  place: Place,
): string {
  const codesIn = (elements: XmlElement[]): string[] =>
    elements
      .flatMap((element) => childrenNamed(element, 'value'))
      .filter(({ text }) => /[1-9]/.test(text))
      .map((value) => currencyOfValue(value, activity).code);
  const [planned, spent] = [codesIn(budgets), codesIn(spending)];
  const used = [...planned, ...spent].filter(Boolean);
  const { written, code: byDefault } = readCode(attribute(activity, 'default-currency'));
  const ofAmounts = mostUsed(planned) ?? mostUsed(spent);

  if (isCurrency(byDefault) && (!ofAmounts || used.includes(byDefault))) {
    if (written !== byDefault)
      place.warn('currency_assumed', `Its default currency "${written}" is no ISO code, and was read as ${byDefault}.`);
    return byDefault;
  }
  const named = activity.children
    .flatMap((child) => childrenNamed(child, 'value'))
    .map((value) => currencyOfValue(value, activity).code);
  const currency = ofAmounts ?? (used.length === 0 ? mostUsed(named) : undefined);
  if (!currency)
    place.warn('currency_assumed', `It names no known currency, so its logframe is in ${FALLBACK_CURRENCY}.`);
  else if (written)
    place.warn(
      'currency_assumed',
      `Its default currency is "${written}", but its logframe is in ${currency}, as its amounts are.`,
    );
  else if (new Set(used).size > 1)
    place.warn(
      'currency_assumed',
      `It has no default currency, and amounts in several. Its logframe is in ${currency}.`,
    );
  return currency ?? FALLBACK_CURRENCY;
}
