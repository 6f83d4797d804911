import fc from 'fast-check';
import { numberTypingIn } from '../../web/locale/numbers.js';

const LOCALES = [
  'en-GB',
  'en-IN',
  'en-ZA',
  'fr-FR',
  'de-DE',
  'de-CH',
  'es-ES',
  'pt-BR',
  'sw-KE',
  'ar-EG',
  'fa-IR',
  'bn-BD',
  'ne-NP',
  'sv-SE',
];

it.each([
  ['en-GB', '1,234.5', '1234.5'],
  ['en-GB', ' -12,500 ', '-12500'],
  ['en-GB', '.5', '0.5'],
  ['en-IN', '12,34,567', '1234567'],
  ['de-DE', '1.500', '1500'],
  ['fr-FR', '1 234,5', '1234.5'],
  ['de-CH', "1'234.5", '1234.5'],
  ['ar-EG', '١٢٫٥', '12.5'],
  ['ar-EG', '12.5', '12.5'],
])('reads %s "%s" as %s', (locale, text, plain) => {
  expect(numberTypingIn(locale).read(text)).toEqual({ plain });
});

it.each([
  ...[
    '1,5',
    '0,500',
    '1,2345',
    '1.234,5',
    '1.2.3',
    '100 200',
    '1e3',
    '0x10',
    '1d5',
    '1_000',
    '-',
    '5 wells',
    '1-2',
    '1'.repeat(16),
  ].map((text) => ['en-GB', text]),
  ['de-DE', '1.5'],
  ['de-DE', '1,234.5'],
  ['fr-FR', '1.500'],
])('refuses %s "%s"', (locale, text) => {
  expect(numberTypingIn(locale).read(text)).toHaveProperty('fault');
});

it('says so when what looks like thousands is read as a fraction', () => {
  expect(numberTypingIn('en-GB').read('1.500')).toEqual({ plain: '1.500', doubt: expect.stringContaining('fraction') });
  expect(numberTypingIn('fr-FR').read('12,500')).toHaveProperty('doubt');
});

it.each(LOCALES)('reads back what %s writes, with or without groups', (locale) => {
  const { read, write } = numberTypingIn(locale);
  const grouped = new Intl.NumberFormat(locale, { maximumFractionDigits: 4 });
  const property = fc.property(
    fc.integer({ min: -2e9, max: 2e9 }),
    fc.constantFrom(1, 100, 10_000),
    (digits, scale) => {
      const value = digits / scale;
      expect([write(value), grouped.format(value)].map((text) => Number((read(text) as any).plain))).toEqual([
        value,
        value,
      ]);
    },
  );
  fc.assert(property, { seed: 13, numRuns: 200 });
});
