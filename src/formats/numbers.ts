import { Exact, isFigure } from '../domain/exact.js';
import { isCurrency } from '../domain/money.js';
import { collapseSpaces } from '../domain/text.js';
import { isMonthName } from './dates.js';

export const DECIMAL_MARKS = ['.', ','] as const;

export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export type NumberReading =
  | { kind: 'missing' }
  | { kind: 'text'; reason: string }
  /** `doubt` says how it was read, where the file did not settle that. */
  | { kind: 'number'; value: number; unit: string | null; doubt: string | null };

const MISSING = /^(|[-–—]+|n\/?a|n\.a\.?|n\/?d|s\/o|null)$/i;
const FOOTNOTE_MARK = /(?<=[\d%]) ?[*†‡]+$/;
const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|[A-Z]{3}`;
const UNIT = String.raw`%|‰|\p{Sc}|[kc]?m[23²³]|t?CO2e?|\p{L}[\p{L}\p{M}/.'’-]*(?: \p{L}[\p{L}\p{M}/.'’-]*){0,2}`;
const WRITTEN = new RegExp(
  String.raw`^(?<sign>[-+]?) ?(?<before>${CURRENCY})? ?(?<innerSign>-?)(?<digits>[.,]?\d(?:[\d.,' ]*\d)?)\.?(?<exponent>[eE][-+]?\d{1,2})? ?(?<after>${UNIT})?$`,
  'u',
);

/** Thousands, millions and the like in full. They are never worked out, since a billion differs between languages. */
const MULTIPLIERS = [
  String.raw`(?:m|b|tr)ill?(?:[ihj][oóõaã]|[oó]n|ard)\p{L}*|bill?[ih]\p{L}*`,
  'thousands?|hundreds?|dozens?|lakhs?|lacs?|crores?',
  'milles?|milliers?|centaines?|dizaines?|douzaines?',
  // On its own, `miles` is a distance.
  'mil|miles de|(?<=en )miles|millar(?:es)?|cientos?|cem|centenas?|centenar(?:es)?|de[cz]enas?|docenas?|d[uú]zias?',
  String.raw`mila|tausend|duizend|juta|ribu|elfu|млн|млрд|тыс\p{L}*|ألف|مليون|مليار|[万萬亿億千]\p{L}*`,
].join('|');
/** These multiply only straight after the number. */
const SHORT_MULTIPLIERS =
  'k|m|mn|mm|mio|mill|mlls?|mln|mrd|mld|mds?|mdd|mdp|b|bi|bn|bln|tsd|thsd|thous|(?:k|m|mn|md|bn)(?:usd|eur|euros?|gbp|chf|f?cfa|xof|xaf)';
const ORDINALS = 'st|nd|rd|th|er|ème';
const QUALIFIERS = 'or|ou|o|and|plus|more|less|min|max|minimum|maximum|approx|least|most';

/** Words that change the number before them, and so are no unit that could be set aside. */
const NOT_A_UNIT = new RegExp(
  String.raw`(^(${SHORT_MULTIPLIERS}|${ORDINALS})|(^| )(?<!\b(per|par|pour|por|cada|a) )(${MULTIPLIERS})|(^| )(${QUALIFIERS}))(?![\p{L}\d])`,
  'iu',
);

const GROUPED = /^[1-9]\d{0,2}(?:([.,' ])\d{3})(?:\1\d{3})*$|^[1-9]\d?(?:,\d\d)+,\d{3}$/;

/** The digits as a plain decimal if `mark` is their decimal mark, or null if they cannot be read that way. */
function withMark(digits: string, mark: DecimalMark): string | null {
  const [whole = '', fraction, ...rest] = digits.split(mark);
  if (rest.length > 0 || !/^\d*$/.test(fraction ?? '') || !(/^\d*$/.test(whole) || GROUPED.test(whole))) return null;
  // `72,0000` is more likely a slip in a large number than a long decimal.
  if (mark === ',' && fraction !== undefined && fraction.length > 3 && /^[1-9]\d*$/.test(whole)) return null;
  return `${whole.replace(/\D/g, '') || '0'}.${fraction ?? '0'}`;
}

interface Written {
  isNegative: boolean;
  exponent: string;
  unit: string | null;
  readings: Record<DecimalMark, string | null>;
}

function takeApart(text: string): Written | null {
  if (text.length > 100) return null;
  const tidy = collapseSpaces(text)
    .normalize('NFC')
    .replace(FOOTNOTE_MARK, '')
    .replace(/^[−–]/, '-')
    .replace(/(?<=\d)’/g, "'");
  const bracketed = /^\((.+)\)$/.exec(tidy)?.[1];
  const { sign, before, innerSign, digits, exponent = '', after } = WRITTEN.exec(bracketed ?? tidy)?.groups ?? {};
  if (digits === undefined || (after !== undefined && (NOT_A_UNIT.test(after) || isMonthName(after)))) return null;
  // In this field `SDG 4` is a development goal far more often than four Sudanese pounds.
  if (before !== undefined && /^[A-Z]{3}$/.test(before) && (!isCurrency(before) || before === 'SDG')) return null;
  const minuses = [bracketed !== undefined, sign === '-', innerSign === '-'].filter(Boolean).length;
  if (minuses > 1) return null;
  return {
    isNegative: minuses === 1,
    exponent,
    unit: after ?? before ?? null,
    readings: { '.': withMark(digits, '.'), ',': withMark(digits, ',') },
  };
}

/** Works out a file's decimal mark from those of its numbers that can be read only one way. */
export class DecimalMarkEvidence {
  private readonly votes = { '.': 0, ',': 0 };

  add(text: string): void {
    const possible = DECIMAL_MARKS.filter((mark) => takeApart(text)?.readings[mark] != null);
    if (possible.length === 1 && possible[0]) this.votes[possible[0]]++;
  }

  /** A stray number does not overturn a clear convention, but a file that mixes the two has none. */
  conclusion(): DecimalMark | null {
    const total = this.votes['.'] + this.votes[','];
    return DECIMAL_MARKS.find((mark) => total > 0 && this.votes[mark] >= 0.8 * total) ?? null;
  }
}

/** Reads a number as people write it. `mark` settles those that can be read both ways, such as `1.500`. */
export function readNumber(text: string, mark: DecimalMark | null): NumberReading {
  if (MISSING.test(text.trim())) return { kind: 'missing' };
  const written = takeApart(text);
  if (!written) return { kind: 'text', reason: 'it is not a single number' };
  const { '.': byDot, ',': byComma } = written.readings;
  const plain = written.readings[mark ?? '.'] ?? byDot ?? byComma;
  if (plain === null) return { kind: 'text', reason: 'its separators fit no way of writing numbers' };

  const exact = new Exact(`${written.isNegative ? '-' : ''}${plain}${written.exponent}`);
  const value = exact.toNumber() + 0;
  if (!isFigure(value)) return { kind: 'text', reason: 'it is out of range' };
  const isAmbiguous = mark === null && byDot !== null && byComma !== null && byDot !== byComma;
  const doubt = isAmbiguous
    ? `was read as ${value}, taking the ${text.includes('.') ? 'dot as the decimal' : 'comma as a thousands'} mark; the decimalMark option settles that`
    : FOOTNOTE_MARK.test(text.trim())
      ? `was read as ${value}, without its footnote`
      : exact.eq(value)
        ? null
        : `has more digits than are kept, and was read as ${value}`;
  return { kind: 'number', value, unit: written.unit, doubt };
}
