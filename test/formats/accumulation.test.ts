import { actual, commented, fileWith, indicator, inYear, located, period, target } from '../support/iati.js';
import { planOf } from '../support/plans.js';
import { table } from '../support/sheets.js';

// How the readers settle whether an indicator's figures add up over time.

async function first(content: Parameters<typeof planOf>[0], options = {}) {
  const { projects, warnings } = await planOf(content, options);
  const own = warnings.filter(({ where }) => where !== 'The file');
  return { ...projects[0]!.results[0]!.indicators[0]!, warnings: own, warned: own.map(({ code }) => code) };
}

describe('in an IATI file', () => {
  const yearly = (say: (value: number) => string, ...values: number[]) =>
    values.map((value, index) => inYear(2021 + index, say(value))).join('');
  const life = (...values: string[]) => period('2021-01-01', '2023-12-31', ...values);
  const described = (text: string) => `<description><narrative>${text}</narrative></description>`;
  const noted = (text: string) => (value: number) => actual(value, commented(text));
  const CROSSING = inYear(2021, actual(1)) + period('2021-07-01', '2022-06-30', actual(2));
  const [WORDED, NESTED] = ['accumulation_guessed', 'periods_overlap'];

  it.each([
    ['periods that cross', CROSSING, 'latest', NESTED],
    ['periods with one start', inYear(2021, actual(5)) + life(target(9)), 'latest', NESTED],
    ['amounts under a life target', yearly(actual, 70, 40, 50) + life(target(100)), 'sum', NESTED],
    ['steady actuals near the life target', yearly(actual, 90, 85, 95) + life(target(100)), 'latest', NESTED],
    ['targets that add up to the life target', yearly(target, 40, 60) + life(target(100)), 'sum', NESTED],
    ['targets that end at the life target', yearly(target, 20, 100) + life(target(100)), 'latest', NESTED],
    ['actuals that add up to the life actual', yearly(actual, 80, 90) + life(target(100), actual(170)), 'sum', NESTED],
    ['actuals that end at the life actual', yearly(actual, 80, 90) + life(actual(90)), 'latest', NESTED],
    ['a description', described('Valeurs cumulées.') + yearly(actual, 5, 9), 'latest', WORDED],
    ['a denial', described('Not cumulative.') + yearly(actual, 90, 95) + life(target(100)), 'sum', WORDED],
    ['a description that the actuals belie', described('Cumulative.') + yearly(actual, 9, 5), 'sum', WORDED],
    ['comments', yearly(noted('Cumulative since 2021'), 5, 9), 'latest', WORDED],
    ['comments with another figure', yearly(noted('Cumulative: 14'), 5, 9), 'sum', undefined],
    [
      'cumulative targets',
      described('Targets are cumulative.') + inYear(2021, target(10), actual(9)) + inYear(2022, target(15), actual(5)),
      'running',
      WORDED,
    ],
    ['targets above a baseline', `<baseline value="8"/>${yearly(target, 9, 10)}`, 'sum', 'perhaps_levels'],
  ])('judges %s', async (_name, inside, expected, code) => {
    const { accumulation, warnings } = await first(fileWith(indicator('Wells', inside)));
    expect([accumulation, warnings.map((warning) => `${warning.code} ${warning.where}`)]).toEqual([
      expected,
      code ? [`${code} Activity XM-1, indicator 1.1 "Wells"`] : [],
    ]);
  });

  it.each(['sum', 'running', 'latest', 'max'])('obeys the option %s, for numbers only', async (accumulation) => {
    const inside = inYear(2021, actual(5)) + life(target(9));
    const read = (measure: string) =>
      first(fileWith(indicator('Wells (cumulative)', inside, `measure="${measure}"`)), { accumulation });
    expect([await read('1'), await read('2')]).toMatchObject([
      { accumulation, warned: [] },
      { accumulation: 'latest' },
    ]);
  });

  it('refuses an option that would add periods that cross', async () => {
    const read = (accumulation: string) => first(fileWith(indicator('Wells', CROSSING)), { accumulation });
    await expect(read('running')).rejects.toThrow(/"Wells".*"running".*2021-07-01 to 2022-06-30/);
    expect(await read('max')).toMatchObject({ accumulation: 'max', entries: [{ namesPeriod: true }, {}] });
  });

  it('parts periods that share a day, at every depth, but not a period of one day', async () => {
    const { accumulation, periods } = await first(
      fileWith(
        indicator(
          'Wells',
          period('2021-01-01', '2022-01-01') +
            period('2022-01-01', '2022-01-01') +
            period('2022-01-01', '2022-07-01') +
            period('2022-01-01', '2023-01-01'),
        ),
      ),
    );
    expect([accumulation, periods.map(({ start }) => start)]).toEqual([
      'sum',
      ['2022-01-01', '2021-01-01', '2022-01-02', '2022-01-02'],
    ]);
  });

  it('says that a place was added to others only if it was', async () => {
    const [gulu, lira] = [located('Gulu'), located('Lira')];
    const warnedWith = async (...others: string[]) =>
      (await first(fileWith(indicator('Wells', inYear(2021, actual(30, gulu), actual(20, lira), ...others))))).warned;
    expect(await warnedWith(actual(50, gulu, lira))).toEqual([]);
    expect(await warnedWith(actual(50, located('Northern')), actual(50))).toEqual(['parts_disagree']);
    expect(await warnedWith(actual(50, gulu, lira), actual(50, located('Northern')))).toEqual(['perhaps_total']);
  });
});

describe('in a sheet', () => {
  const withCell = (cell: string, options = {}) =>
    first(table('Indicator|Accumulation|2024 Actual|2025 Actual', `Wells|${cell}|8|5`), options);

  it.each([
    ['max', undefined, 'max', []],
    ['running', undefined, 'latest', ['accumulation_guessed']],
    ['running', 'running', 'running', []],
    ['', 'max', 'max', []],
  ])('reads the cell %j with the option %s as %s', async (cell, option, accumulation, warned) => {
    expect(await withCell(cell, { accumulation: option })).toMatchObject({ accumulation, warned });
  });

  it('refuses an option that a row contradicts, unless its column is set aside', async () => {
    await expect(withCell('latest', { accumulation: 'sum' })).rejects.toThrow(/row 2.*"sum".*"latest"/);
    expect(await withCell('latest', { accumulation: 'sum', columns: { Accumulation: 'ignore' } })).toMatchObject({
      accumulation: 'sum',
    });
  });

  it('does not add periods that cross', async () => {
    const sheet = table('Indicator|2025 Target|2025 Actual|2024/25 Actual', 'Wells|10|8|5');
    expect(await first(sheet)).toMatchObject({
      accumulation: 'latest',
      warned: expect.arrayContaining(['periods_overlap']),
    });
    await expect(first(sheet, { accumulation: 'sum' })).rejects.toThrow(/"sum".*neither lies inside/);
  });
});
