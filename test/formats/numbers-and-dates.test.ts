import fc from 'fast-check';
import { isDay } from '../../src/domain/days.js';
import { isFigure } from '../../src/domain/exact.js';
import { readDate } from '../../src/formats/dates.js';
import { type DecimalMark, DecimalMarkEvidence, readNumber } from '../../src/formats/numbers.js';

describe('readNumber', () => {
  it.each([
    ['0', 0],
    ['55 ', 55],
    ['130,000.00', 130_000],
    ['1 234,5', 1234.5],
    ['1\u202f234,5', 1234.5],
    ['1.234,5', 1234.5],
    ['30,6', 30.6],
    ['-.75', -0.75],
    ['(250)', -250],
    ['−3', -3],
    ['1,234,567', 1_234_567],
    ['1.234.567', 1_234_567],
    ["1'234.5", 1234.5],
    ['12,34,567', 1_234_567],
    ['0,125', 0.125],
    ['0.125', 0.125],
    ['1234,567', 1234.567],
    ['1.5E+3', 1500],
    ['-0', 0],
    ['007', 7],
  ])('reads %j as %d, whatever the convention', (text, value) => {
    for (const mark of [null, '.', ','] as const)
      expect(readNumber(text, mark)).toEqual({ kind: 'number', value, unit: null, doubt: null });
  });

  it.each([
    ['95%', 95, '%'],
    ['63 ha', 63, 'ha'],
    ['$1,200.50', 1200.5, '$'],
    ['EUR 40', 40, 'EUR'],
    ['-€5', -5, '€'],
    ['12 m3', 12, 'm3'],
    ['40 women farmers', 40, 'women farmers'],
    ['3 miles', 3, 'miles'],
    ['3 mills', 3, 'mills'],
    ['3 millet fields', 3, 'millet fields'],
    ['5 per thousand', 5, 'per thousand'],
    ['5 pour mille', 5, 'pour mille'],
    ['5 por ciento', 5, 'por ciento'],
  ])('keeps the unit of %j', (text, value, unit) => expect(readNumber(text, null)).toMatchObject({ value, unit }));

  it.each(['', ' ', '-', 'N/A', 'n/a'])('takes %j as missing', (text) =>
    expect(readNumber(text, null)).toEqual({ kind: 'missing' }),
  );

  it.each([
    '72,0000',
    '> 400 farmers',
    '3 of 5 districts',
    '2.5 million',
    '2 milhões',
    '2 Mrd',
    '2 млн',
    '15 March',
    '10k',
    '10 or more',
    '10-20',
    '37.0/100',
    '1,2,3',
    '1 2',
    'Yes',
    'SDG 4',
    '3rd',
    '1e99',
    '--5',
    '31.12.2010',
  ])('keeps %j as text', (text) => {
    for (const mark of [null, '.', ','] as const) expect(readNumber(text, mark).kind).toBe('text');
  });

  it.each([
    ['English', 'thousand|thousands|million|Millions|billion|bln|trillion|in thousands|USD million|MUSD|kEUR'],
    ['French', "mille|milliers|millions d'euros|milliard|milliards de FCFA|Mds|centaines|MFCFA"],
    [
      'Spanish',
      'mil|miles de personas|millares|millón|millo\u0301n|millon|MILLONES|mil millones|millardos|billones|mill.',
    ],
    ['Portuguese', 'milhar|milhares|milhão|milhoes|bilhão|bilhões|biliões|trilhão|bi|centenas'],
  ])('never takes a word for thousands or millions in %s for a unit', (_language, words) => {
    expect(words.split('|').filter((word) => readNumber(`1,5 ${word}`, ',').kind !== 'text')).toEqual([]);
  });

  it.each([
    ['50,000', 50_000, 50],
    ['1.500', 1.5, 1500],
  ])('reads %j by the convention, and doubts it without one', (text, byDot, byComma) => {
    expect(readNumber(text, '.')).toMatchObject({ value: byDot, doubt: null });
    expect(readNumber(text, ',')).toMatchObject({ value: byComma, doubt: null });
    expect(readNumber(text, null)).toMatchObject({ value: byDot, doubt: expect.stringContaining('decimalMark') });
  });

  it('says so when it drops digits', () => {
    expect(readNumber('0.12345678901234567890123', null)).toMatchObject({
      doubt: expect.stringContaining('more digits'),
    });
  });

  it.each([
    [['30,6', '1.500', '7'], ','],
    [['2.5', '50,000'], '.'],
    [['50,000', '12'], null],
    [['2.5', '2,5'], null],
  ])('finds in %j the decimal mark %j', (texts, mark) => {
    const evidence = new DecimalMarkEvidence();
    for (const text of texts) evidence.add(text);
    expect(evidence.conclusion()).toBe(mark);
  });

  it('reads back what each locale writes', () => {
    const locales = fc.constantFrom(['en-US', '.'], ['en-IN', '.'], ['de-CH', '.'], ['de-DE', ','], ['fr-FR', ',']);
    fc.assert(
      fc.property(fc.integer(), locales, (thousandths, [locale, mark]) => {
        expect(readNumber((thousandths / 1000).toLocaleString(locale), mark as DecimalMark)).toMatchObject({
          value: thousandths / 1000,
        });
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('readDate', () => {
  it.each([
    '2010-12-31',
    '2010-12-31+08:00',
    '2010-12-31T23:30:00-11:00',
    '2010-12-31T00:00:00.000Z',
    '31 Dec 2010',
    '31.12.2010',
    '31/12/2010',
    '12/31/2010',
    '31-12-2010',
    'December 31st, 2010',
    '31 décembre 2010',
    '31 de diciembre de 2010',
    ' 2010/12/31 ',
    '20101231',
  ])('reads %j unshifted', (text) => expect(readDate(text)).toEqual({ kind: 'day', day: '2010-12-31' }));

  it.each([
    ['1900-01-01', 'placeholder'],
    ['9999-12-31', 'placeholder'],
    ['', 'missing'],
    ['2021-02-30', 'unreadable'],
    ['soon', 'unreadable'],
    ['03/04/2025', 'ambiguous'],
  ])('takes %j as %s', (text, kind) => expect(readDate(text)).toEqual({ kind }));

  it('settles the order when told', () => {
    expect([readDate('03/04/2025', 'dmy'), readDate('03/04/2025', 'mdy')]).toMatchObject([
      { day: '2025-04-03' },
      { day: '2025-03-04' },
    ]);
  });
});

it('gives only sound readings of damaged input', () => {
  const scraps = fc.string({ unit: fc.constantFrom(...'0123456789.,-/ %()eT:+$a\u00a0\0'), maxLength: 14 });
  fc.assert(
    fc.property(fc.oneof(scraps, fc.string({ unit: 'binary' })), (text) => {
      const [number, date] = [readNumber(text, null), readDate(text)];
      expect(number.kind !== 'number' || isFigure(number.value)).toBe(true);
      expect(date.kind !== 'day' || isDay(date.day)).toBe(true);
    }),
    { seed: 2, numRuns: 3000 },
  );
});
