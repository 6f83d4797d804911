/** A number as typed, or why it is none. */
export type Typed = { plain: string; doubt?: string } | { fault: string };

export interface NumberTyping {
  read: (text: string) => Typed;
  /** A stored number or amount, as it would be typed. */
  write: (value: number | string) => string;
}

const MAX_DIGITS = 15;

const SPACES = /[ \u00a0\u202f]/g;

/** Marks of direction, which Arabic and Hebrew put around a minus. */
const INVISIBLE = /[\u200e\u200f\u061c]/g;

/** In threes, or as in India. A first group of zero would be a decimal fraction in another country's notation. */
const GROUPED = /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d\d)+_\d{3}$/;

/** Reads numbers the way one locale writes them, and refuses the rest: 1,5 is never taken for 15. */
export function numberTypingIn(locale?: string): NumberTyping {
  const format = new Intl.NumberFormat(locale, { useGrouping: false, maximumFractionDigits: 20 });
  const marksIn = (numberingSystem?: string): { group: string; decimal: string } => {
    const parts = new Intl.NumberFormat(locale, { numberingSystem }).formatToParts(1_234_567.5);
    const mark = (wanted: string): string => parts.find(({ type }) => type === wanted)?.value ?? '';
    return { group: mark('group'), decimal: mark('decimal') };
  };
  const [own, latin] = [marksIn(), marksIn('latn')];
  const symbols = new Map<string, string>([
    ...Array.from({ length: 10 }, (_, digit): [string, string] => [format.format(digit), String(digit)]),
    ...[own.group, latin.group, "'", '’'].map((mark): [string, string] => [mark, '_']),
    ...[own.decimal, latin.decimal].map((mark): [string, string] => [mark, 'd']),
    ['−', '-'],
  ]);
  // Elsewhere, a space is more likely between two numbers than inside one.
  if (/\s/.test(own.group)) symbols.set(' ', '_');
  const example = new Intl.NumberFormat(locale).format(12_345.6);

  function read(text: string): Typed {
    const characters = Array.from(text.replace(INVISIBLE, '').trim().replace(SPACES, ' '));
    const spelt = characters.map((one) => symbols.get(one) ?? one.replace(/[d_]/, '?')).join('');
    const [, sign = '', whole = '', fraction = ''] = /^([+-]?)([\d_]*)(?:d(\d+))?$/.exec(spelt) ?? [];
    if (whole + fraction === '' || (whole.includes('_') && !GROUPED.test(whole)))
      return { fault: `Type a number, such as ${example}` };
    const digits = whole.replaceAll('_', '');
    if (digits.replace(/^0+/, '').length > MAX_DIGITS) return { fault: `Use at most ${MAX_DIGITS} digits` };
    const plain = `${sign === '-' ? '-' : ''}${digits || '0'}${fraction && `.${fraction}`}`;
    const mayBeThousands = fraction.length === 3 && /^[1-9]\d{0,2}$/.test(whole);
    return mayBeThousands ? { plain, doubt: `Read as ${digits} and a fraction, not as thousands` } : { plain };
  }

  return { read, write: (value) => format.format(value as number) };
}
