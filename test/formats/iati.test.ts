import fc from 'fast-check';
import iconv from 'iconv-lite';
import { FormatError } from '../../src/formats/format-error.js';
import { readIati } from '../../src/formats/iati/read-iati.js';
import { Warnings } from '../../src/formats/warnings.js';
import {
  activity,
  actual,
  budget,
  commented,
  dimension,
  fileWith,
  iatiFile,
  indicator,
  inYear,
  located,
  period,
  result,
  target,
  titled,
  transaction,
} from '../support/iati.js';
import { gathering, planOf } from '../support/plans.js';

const TODAY = '2026-06-15';

function read(xml: string | Buffer, options = {}) {
  const warnings = new Warnings();
  const listener = gathering();
  readIati(String(xml), options, TODAY, warnings, listener);
  return { projects: listener.projects, warnings: warnings.list() };
}

function first(xml: string | Buffer, options = {}) {
  const { projects, warnings } = read(xml, options);
  return {
    ...projects[0]!.results[0]!.indicators[0]!,
    warned: warnings.map(({ code }) => code).filter((code) => code !== 'accumulation_assumed'),
  };
}

const withPeriods = (periods: string, attributes?: string) => first(fileWith(indicator('Wells', periods, attributes)));
const reported = (...values: string[]) => withPeriods(inYear(2021, ...values));

const [FEMALE, MALE, YOUNG] = [dimension('sex', 'female'), dimension('sex', 'male'), dimension('age', 'young')];
const [NORTH, SOUTH] = [located('N'), located('S')];

describe('measure, accumulation and direction', () => {
  it.each([
    ['measure="1" ascending="true"', '5', 'number sum increase', []],
    ['measure="2" ascending="0"', '5', 'percentage latest decrease', []],
    ['measure="4" ascending="false"', '5', 'qualitative latest decrease', []],
    ['measure=""', '5%', 'percentage latest increase', ['measure_guessed']],
    ['measure="1"', '5%', 'percentage latest increase', ['measure_guessed']],
    ['', '5', 'number sum increase', ['measure_guessed']],
    ['measure="U"', 'Yes', 'qualitative latest increase', ['measure_guessed']],
  ])('%s with %s is %s', (attributes, value, kind, codes) => {
    const { measure, accumulation, direction, warned } = withPeriods(inYear(2021, actual(value)), attributes);
    expect([`${measure} ${accumulation} ${direction}`, warned]).toEqual([kind, codes]);
  });
});

describe('a total and its parts', () => {
  it.each([
    ['a total beside its parts', [actual(10), actual(6, FEMALE), actual(4, MALE)], [[null, 10, 2]], []],
    ['parts alone', [actual(6, FEMALE), actual(4, MALE)], [[null, 10, 2]], []],
    ['two splits of one whole', [actual(6, FEMALE), actual(4, MALE), actual(10, YOUNG)], [[null, 10, 3]], []],
    [
      'splits that disagree',
      [actual(6, FEMALE), actual(4, MALE), actual(3, FEMALE, YOUNG)],
      [[null, 10, 3]],
      ['parts_disagree'],
    ],
    ['a total given as a category', [actual(10, dimension('sex', 'Total')), actual(6, FEMALE)], [[null, 10, 1]], []],
    [
      'a total called "Both sexes"',
      [actual(10, dimension('sex', 'Both sexes')), actual(6, FEMALE), actual(4, MALE)],
      [[null, 10, 2]],
      [],
    ],
    [
      'a real category called "both"',
      [actual(3, dimension('aid', 'cash')), actual(5, dimension('aid', 'food')), actual(2, dimension('aid', 'both'))],
      [[null, 10, 3]],
      [],
    ],
    [
      'a total that names both categories',
      [actual(10, FEMALE, MALE), actual(6, FEMALE), actual(4, MALE)],
      [[null, 10, 2]],
      [],
    ],
    [
      'a total that names both places',
      [actual(10, NORTH, SOUTH), actual(6, NORTH), actual(4, SOUTH)],
      [
        ['N', 6, 0],
        ['S', 4, 0],
      ],
      [],
    ],
    [
      'the same, beside only one of them',
      [actual(10, NORTH, SOUTH), actual(6, NORTH)],
      [['N, S', 10, 0]],
      ['sites_merged'],
    ],
    ['one category beside all places', [actual(6, FEMALE), actual(7, NORTH), actual(3, SOUTH)], [[null, 10, 1]], []],
    ['parts beyond the total', [actual(5), actual(6, FEMALE)], [[null, 5, 0]], ['parts_disagree']],
    [
      'places alone',
      [actual(6, NORTH), actual(4, SOUTH)],
      [
        ['N', 6, 0],
        ['S', 4, 0],
      ],
      [],
    ],
    [
      'a total beside its places',
      [actual(10), actual(6, NORTH), actual(4, SOUTH)],
      [
        ['N', 6, 0],
        ['S', 4, 0],
      ],
      [],
    ],
    [
      'a total beside some places',
      [actual(10), actual(6, NORTH)],
      [
        ['N', 6, 0],
        [null, 4, 0],
      ],
      [],
    ],
    ['places beyond the total', [actual(5), actual(6, NORTH)], [[null, 5, 0]], ['parts_disagree']],
    ['one value for two places', [actual(7, NORTH, SOUTH)], [['N, S', 7, 0]], []],
    [
      'parts within places',
      [actual(2, NORTH, FEMALE), actual(3, NORTH, MALE), actual(4, SOUTH, FEMALE)],
      [
        ['N', 5, 2],
        ['S', 4, 1],
      ],
      [],
    ],
    ['a repeated value', [actual(3), actual(5)], [[null, 5, 0]], ['repeated_value']],
    ['zero', [actual(0)], [[null, 0, 0]], []],
    ['nothing', [actual('', dimension('', ''), located(''))], [], []],
  ])('are counted once: %s', (_name, values, expected, codes) => {
    const { entries, warned } = reported(...values);
    expect([entries.map(({ site, value, breakdown }) => [site, value, breakdown.length]), warned]).toEqual([
      expected,
      codes,
    ]);
  });

  it('keeps what it sets aside', () => {
    expect(reported(actual(5, commented('Checked')), actual(6, FEMALE)).entries[0]!.comment).toBe(
      'Checked\nAlso stated: sex female: 6',
    );
  });

  it('adds the parts of targets and baselines, but never of percentages', () => {
    const baselines = `<baseline year="2020" value="1">${FEMALE}</baseline><baseline year="2020" value="2">${MALE}</baseline>`;
    const parts = baselines + inYear(2021, target(60, FEMALE), target(40, MALE), actual(50, FEMALE), actual(30, MALE));
    expect(withPeriods(parts)).toMatchObject({ baseline: 3, periods: [{ target: 100 }], entries: [{ value: 80 }] });
    expect(withPeriods(parts, 'measure="2"')).toMatchObject({
      baseline: null,
      periods: [{ target: null, targetText: 'sex female: 60\nsex male: 40' }],
      entries: [{ value: null, breakdown: [{ value: 50 }, { value: 30 }] }],
    });
  });

  it('does not carry the levels of places forward beside a later total', () => {
    const { entries, warned } = withPeriods(
      inYear(2021, actual(6, NORTH), actual(4, SOUTH)) + period('2021-01-01', '2022-12-31', actual(12)),
    );
    expect(entries).toMatchObject([
      { site: null, value: 10, comment: 'N: 6\nS: 4' },
      { site: null, value: 12 },
    ]);
    expect(warned).toContain('sites_merged');
  });
});

describe('periods', () => {
  it('merge when equal', () => {
    expect(withPeriods(inYear(2021, target(9)) + inYear(2021, actual(4)))).toMatchObject({
      periods: [{ target: 9 }],
      entries: [{ value: 4, date: '2021-12-31' }],
      warned: ['periods_merged'],
    });
  });

  it.each([
    ['last-updated-datetime="2026-03-04T23:00:00-08:00"', '2026-03-04'],
    ['last-updated-datetime="2025-01-01T00:00:00"', '2026-01-01'],
    ['last-updated-datetime="2026-11-01T00:00:00"', TODAY],
    ['', TODAY],
  ])('that are still running date their actual, with %j, on %s', (attributes, date) => {
    expect(
      first(iatiFile(activity('A', result('R', indicator('I', inYear(2026, actual(1)))), attributes))).entries[0]!.date,
    ).toBe(date);
  });

  it('lose no figure to a placeholder date', () => {
    const placeholder = indicator('I', period('1900-01-01', '9999-12-31', actual(7)));
    const dates = '<activity-date type="2" iso-date="2020-01-01"/><activity-date type="3" iso-date="2022-06-30"/>';
    expect(first(iatiFile(activity('A', dates + result('R', placeholder))))).toMatchObject({
      periods: [{ start: '2020-01-01', end: '2022-06-30' }],
      entries: [{ value: 7 }],
      warned: ['placeholder_date', 'placeholder_date', 'period_mended'],
    });
    expect(first(fileWith(placeholder))).toMatchObject({ periods: [], description: 'Undated actual: 7' });
  });
});

describe('values and text', () => {
  it('keeps what is not a number as text, and says where and why', () => {
    const xml = fileWith(indicator('Wells', inYear(2021, target('72,0000'), actual('> 400'))));
    expect(first(xml)).toMatchObject({
      periods: [{ target: null, targetText: '72,0000' }],
      entries: [{ value: null, text: '> 400' }],
    });
    expect(read(xml).warnings[0]).toEqual({
      code: 'not_a_number',
      where: 'Activity XM-1, indicator 1.1 "Wells", target for 2021-01-01 to 2021-12-31',
      message: expect.stringContaining('"72,0000" is kept as text, since'),
    });
  });

  it('takes the decimal mark from the whole file, or from the option', () => {
    const doubtful = activity('A', result('R', indicator('I', inYear(2021, target('1.500')))));
    const telling = activity('B', result('R', indicator('I', inYear(2021, target('30,6')))));
    expect(first(iatiFile(doubtful, telling))).toMatchObject({
      periods: [{ target: 1500 }],
      warned: ['doubtful_number'],
    });
    expect(first(iatiFile(doubtful))).toMatchObject({ periods: [{ target: 1.5 }], warned: ['doubtful_number'] });
    expect(first(iatiFile(doubtful), { decimalMark: ',' }).periods[0]!.target).toBe(1500);
  });

  it('takes the narrative in the language of the activity, or of the option', () => {
    const xml = fileWith(
      '<indicator measure="1"><title><narrative xml:lang="FR">Puits</narrative><narrative>Wells</narrative></title></indicator>',
    );
    expect([first(xml).name, first(xml, { language: 'fr' }).name, first(xml, { language: 'es' }).name]).toEqual([
      'Wells',
      'Puits',
      'Wells',
    ]);
  });

  it('names what has no title, and keeps the whole of a long one', () => {
    expect(first(fileWith(indicator('')))).toMatchObject({ name: 'Indicator 1.1', warned: ['missing_title'] });
    const long = first(fileWith(indicator('x'.repeat(5000))));
    expect([long.name.length, long.description!.length]).toEqual([2000, 5000]);
  });

  it('keeps plain descriptions whole and sanitises marked-up ones', () => {
    const described = (text: string) =>
      first(fileWith(indicator('I', `<description><narrative><![CDATA[${text}]]></narrative></description>`)))
        .description;
    expect(described('Children <five & mothers')).toBe('Children &lt;five &amp; mothers');
    expect(described('<p onclick="x()">Hi</p><script>x()</script>')).toBe('<p>Hi</p>');
  });

  it.each([
    ['utf-8', true, 'UTF-8'],
    ['utf-16le', true, 'UTF-8'],
    ['utf-16be', false, 'UTF-16'],
    ['windows-1252', false, 'ISO-8859-1'],
    ['windows-1252', false, 'UTF-8'],
    ['utf-8', false, 'ISO-8859-1'],
  ])('reads %s (mark: %s) that says it is %s', async (encoding, addBOM, declared) => {
    const { projects } = await planOf(
      iconv.encode(fileWith(indicator('Élèves – 5 €')).replace('UTF-8', declared), encoding, { addBOM }),
    );
    expect(projects[0]!.results[0]!.indicators[0]!.name).toBe('Élèves – 5 €');
  });
});

describe('activities', () => {
  it('are skipped with a warning if they are 1.x or have no identifier', () => {
    const { projects, warnings } = read(iatiFile(activity('OLD', '', 'version="1.05"'), activity(''), activity('NEW')));
    expect(projects.map(({ iatiIdentifier }) => iatiIdentifier)).toEqual(['NEW']);
    expect(warnings).toMatchObject([
      { where: 'Activity OLD', message: expect.stringContaining('1.05') },
      { where: 'Activity number 2' },
    ]);
  });

  it('are read once if repeated, in their latest version', () => {
    const version = (title: string, day: string) =>
      activity('A', result(title), `last-updated-datetime="${day}T00:00:00"`);
    expect(read(iatiFile(version('New', '2025-01-01'), version('Old', '2024-01-01'))).projects).toMatchObject([
      { results: [{ name: 'New' }] },
    ]);
  });

  it('get a level for results of other types, and ignore extensions', () => {
    const xml = iatiFile(activity('A', `<result type="9">${titled('R')}<x:indicator xmlns:x="urn:x"/></result>`));
    expect(read(xml).projects).toMatchObject([
      { levels: ['impact', 'outcome', 'output', 'other'], results: [{ level: 'other', indicators: [] }] },
    ]);
  });
});

describe('money', () => {
  const project = (...inside: string[]) => {
    const { projects, warnings } = read(iatiFile(activity('A', inside.join(''))));
    return { ...projects[0]!, warned: warnings.map(({ code }) => code) };
  };

  it('takes a revised budget in place of the original for the same period', () => {
    expect(
      project(budget(2021, 100), budget(2021, 120, 2), budget(2022, 50)).budgetLines.map(({ amount }) => amount),
    ).toEqual(['120.00', '50.00']);
  });

  it('takes disbursements and expenditure, refunds too, and no other transactions', () => {
    const { expenses } = project(
      ...['1', '2', '3', '4', 'E', '11'].map((type) => transaction(type, '2021-01-01', '1.500')),
      transaction(3, '2021-01-01', '-0.1'),
    );
    expect(expenses.map(({ amount }) => amount)).toEqual(['1.50', '1.50', '1.50', '-0.10']);
  });

  it('says what it rounds, cannot convert or cannot read', () => {
    expect(
      project(
        transaction(3, '2021-01-01', '1.005'),
        transaction(3, '2021-01-01', 5, 'currency="USD"'),
        transaction(3, '2021-01-01', 'lots'),
      ),
    ).toMatchObject({
      expenses: [{ amount: '1.01' }, { amount: '5.00', currency: 'USD' }],
      description: 'Transaction of 2021-01-01: "lots"',
      warned: ['amount_rounded', 'not_converted', 'not_a_number'],
    });
  });
});

it('gives a plan or a clear refusal for any damage', () => {
  const whole = Buffer.from(
    fileWith(
      indicator(
        'Wells',
        `<baseline year="2020" value="1"/>${inYear(2021, target('1,5', FEMALE), actual(3, NORTH), actual(9))}`,
      ),
    ),
  );
  const damage = fc.array(
    fc.tuple(fc.nat(whole.length - 1), fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0912-,. ')))),
    { minLength: 1, maxLength: 4 },
  );
  fc.assert(
    fc.property(damage, (changes) => {
      const bytes = Buffer.from(whole);
      for (const [offset, byte] of changes) bytes[offset] = byte;
      let result: unknown;
      try {
        result = read(bytes).projects;
      } catch (error) {
        result = error;
      }
      expect(Array.isArray(result) || result instanceof FormatError).toBe(true);
    }),
    { seed: 3, numRuns: 1500 },
  );
});
