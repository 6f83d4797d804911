import { emptyOrganisation, importFile, storedState } from '../support/importing.js';
import { signUp, type TestUser } from '../support/people.js';
import { sampleFile } from './sample-file.js';
import { figuresStatedIn, type StatedFigures } from './stated-figures.js';

// Real publishers' files. They belong to third parties, and are read from the folder that SAMPLES_DIR names.

const COUNTS: [file: string, projects: number, results: number, indicators: number][] = [
  ['ngo-11-11-11-belgium-2.02.xml', 18, 15, 59],
  ['ngo-acf-spain-mali.xml', 1, 3, 7],
  ['worldbank-el-salvador.xml', 13, 251, 251],
  ['mixed-undp-oxfamnovib-unhabitat.xml', 100, 14, 36],
  ['official-example-annotated-2.03.xml', 1, 1, 1],
];

/** Worked out from the XML: the file, the start of an indicator's title, and how it stands on 2026-12-20. */
const FIGURES: [file: string, title: string, expected: object][] = [
  [
    'belgium',
    'Mate van overname van standpunten van 11',
    {
      accumulation: 'latest',
      baseline: 78,
      periods: [
        { target: 85, actual: 83 },
        { target: 90, actual: null },
      ],
      toDate: { fromBaseline: 41.67 },
      status: 'behind',
    },
  ],
  [
    'belgium',
    'Indicator m.b.t. autonomie van de civiel',
    { baseline: 44, toDate: { target: 70, actual: 77, fromBaseline: 126.92 }, status: 'ahead' },
  ],
  [
    'acf',
    'Number of laws, policies',
    {
      accumulation: 'latest',
      periods: [
        { target: null, actual: 8 },
        { target: 10, actual: null },
      ],
      toDate: { percent: 80 },
    },
  ],
  [
    'acf',
    'Number of CSOs involved in R2G',
    {
      accumulation: 'sum',
      periods: [
        { target: 8, actual: 8 },
        { target: null, actual: 8 },
      ],
      flags: ['missing_targets', 'uncompared_actuals'],
    },
  ],
  [
    'worldbank',
    'People provided with water, sanitation,',
    { periods: [{ target: null, targetText: '72,0000', actual: 0 }], status: 'not_due' },
  ],
  [
    'worldbank',
    'Increased share of female health worker',
    { toDate: { target: 80, actual: 82.27, percent: 102.84 }, status: 'on_track' },
  ],
  [
    'worldbank',
    'COVID-19 communication activities which',
    { periods: [{ target: 6_314_000, actual: null, actualText: '8,386413' }], status: 'no_data' },
  ],
  [
    'worldbank',
    'Study for enabling the use of drones',
    { status: 'not_measured', periods: [{ targetText: 'Yes', actualText: 'No' }] },
  ],
  [
    'mixed',
    'Output Indicator 1.1.1.A.1.1',
    {
      direction: 'decrease',
      periods: [
        { target: 11_057, actual: 11_312 },
        { target: 11_682, actual: 21_106 },
      ],
      flags: ['direction_doubtful'],
    },
  ],
  ['mixed', '5160-A', { toDate: { target: 16_078, actual: 0, percent: 0 }, status: 'behind' }],
  ['mixed', 'Increased practice of hand washing', { toDate: { target: 50_000, actual: null }, status: 'no_data' }],
  [
    'official',
    'Indicator title',
    { baseline: 10, toDate: { target: 10, actual: 11, percent: 110 }, status: 'on_track' },
  ],
];

/** Added up from the XML. The World Bank gives every budget twice, as original (1,246,378,250.00) and as revised. */
const MONEY: [file: string, expected: object][] = [
  ['worldbank', { currency: 'USD', planned: '1284727367.50', spent: '649503889.00' }],
  ['belgium', { currency: 'EUR', planned: '39022513.00', spent: '30142537.84' }],
  ['acf', { currency: 'EUR', planned: '1994376.64', spent: '1860574.11' }],
];

/** Whether the progress of its period shows what the file states: as its figure, or as text that was warned of. */
function isShown({ identifier, number, kind, start, end, values }: StatedFigures, indicator: any, warnings: any[]) {
  const period = indicator.periods.find((each: any) => each.start === start && each.end === end);
  const isInText = values.every((written) => period?.[`${kind}Text`]?.includes(written));
  if (values.join() === 'N/A') return period?.[kind] === null;
  if (indicator.measure === 'qualitative') return isInText;
  const isWarned = (written: string) =>
    warnings.some(
      ({ where, message }) =>
        where.startsWith(`Activity ${identifier}, indicator ${number} `) && message.includes(`"${written}"`),
    );
  if (period?.[kind] === null) return isInText && values.every(isWarned);
  // The samples have a comma both as a thousands mark and, before one or two digits, as a decimal mark.
  const figures = values.map((written) => parseFloat(written.replace(/,(?=\d{3})/g, '').replace(',', '.')));
  const total = figures.reduce((sum, figure) => sum + figure);
  return Math.abs(period?.[kind] - total) <= (indicator.measure === 'percentage' ? 0.005 : 0);
}

describe.each(COUNTS)('%s', (file, projects, results, indicators) => {
  const content = sampleFile(`samples/iati/${file}`);
  let admin: TestUser;
  let organisation: string;
  let job: any;
  const progress: any[] = [];

  beforeAll(async () => {
    admin = await signUp();
    organisation = await emptyOrganisation(admin);
    job = await importFile(admin, organisation, content);
    for (const id of job.logframeIds) progress.push(await admin.read(`/logframes/${id}/progress?asOf=2026-12-20`));
  });

  it('arrives whole', () => {
    expect(job).toMatchObject({ status: 'succeeded', counts: { projects, results, indicators } });
    expect([
      progress.length,
      progress.flatMap((one) => one.results).length,
      progress.flatMap((one) => one.indicators).length,
    ]).toEqual([projects, results, indicators]);
  });

  it('shows each target and actual of the file under its own period', () => {
    const stated = figuresStatedIn(content.toString());
    expect(stated.flatMap(({ values }) => values)).toHaveLength(
      content.toString().match(/<(target|actual) [^>]*value="\s*[^"\s]/g)!.length,
    );
    expect(
      stated.filter((each) => !isShown(each, progress[each.activity].indicators[each.indicator], job.warnings)),
    ).toEqual([]);
  });

  it.each(FIGURES.filter(([part]) => file.includes(part)))('%s: %s', (_part, title, expected) => {
    expect(progress.flatMap((one) => one.indicators).find(({ name }) => name.startsWith(title))).toMatchObject(
      expected,
    );
  });

  for (const [, expected] of MONEY.filter(([part]) => file.includes(part))) {
    it('counts each budget period once, and spends what its type 3 and 4 transactions add up to', async () => {
      expect((await admin.read(`${organisation}/dashboard?asOf=2026-12-20`)).spending).toMatchObject([expected]);
    });
  }

  it('changes nothing when uploaded again', async () => {
    const before = await storedState(organisation);
    expect(await importFile(admin, organisation, content)).toMatchObject({
      status: 'succeeded',
      counts: job.counts,
      warnings: job.warnings,
    });
    expect(await storedState(organisation)).toBe(before);
  });
});
