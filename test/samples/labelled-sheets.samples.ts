import type { Client } from '../support/client.js';
import { emptyOrganisation, importAgain, importFile } from '../support/importing.js';
import { signUp } from '../support/people.js';
import { figuresOf } from '../support/round-trip.js';
import { sampleFile } from './sample-file.js';
import { BLOCKING_ANSWERS, importAnswered, nameOf } from './sheet-answers.js';

// Holds each sheet against the model-labelled reading in the `expected.json` beside it.

const AS_OF = '2099-01-01';

const labelled = (folder: string): [string, any][] =>
  Object.entries(JSON.parse(String(sampleFile(`${folder}/expected.json`)))).map(([name, expected]) => [
    `${folder}/${name}`,
    expected,
  ]);

const [SAMPLES, CASES] = [labelled('samples/sheets'), labelled('cases/sheets')];
const UNLABELLED = ['plan-kenya-cosme-pmf.xlsx', 'cohrie-uganda-logframe.csv', 'iati-workbench-results-template.xlsx'];
const ALL = [...[...SAMPLES, ...CASES].map(([path]) => path), ...UNLABELLED.map((name) => `samples/sheets/${name}`)];

let admin: Client;
beforeAll(async () => {
  admin = await signUp();
});

const imports = new Map<string, Promise<any>>();
function answered(path: string) {
  const start = async () => importAnswered(admin, await emptyOrganisation(admin), path);
  return imports.get(path) ?? imports.set(path, start()).get(path)!;
}

/** Each indicator's progress, with the names of the results above it. */
async function indicatorsOf(job: any) {
  expect(job.error).toBeNull();
  const all = await Array.fromAsync(job.logframeIds as string[], async (logframeId) => {
    const { indicators, results } = await admin.read(`/logframes/${logframeId}/progress?asOf=${AS_OF}`);
    const namesFrom = (id: string | null): string[] => {
      const result = results.find((own: any) => own.id === id);
      return result ? [result.name, ...namesFrom(result.parentId)] : [];
    };
    return indicators.map((own: any) => ({ ...own, logframeId, parents: namesFrom(own.resultId) }));
  });
  return all.flat();
}

const entriesOf = async ({ logframeId, id }: any) =>
  (await admin.read(`/logframes/${logframeId}/entries?indicatorId=${id}&pageSize=100`)).items;

const only = (facts: any, wanted: object) => Object.fromEntries(Object.keys(wanted).map((key) => [key, facts[key]]));

it.each(ALL)('%s asks just the blocking questions that it should, and accounts for each cell', async (path) => {
  const job = await importFile(admin, await emptyOrganisation(admin), sampleFile(path), { dryRun: 'true' });
  const expected = Object.keys(BLOCKING_ANSWERS[nameOf(path)] ?? {});
  const blocking = job.questions.filter((own: any) => own.blocking).map(({ id }: any) => id);
  expect([job.errorCode, blocking.sort()]).toEqual([expected.length > 0 ? 'needs_answers' : null, expected.sort()]);
  expect(job.cells.used + job.cells.ignored).toBe(job.cells.total);
});

it.each(ALL)('%s reads the same under a mapping of corrections that has none', async (path) => {
  const organisation = await emptyOrganisation(admin);
  const first = await importFile(admin, organisation, sampleFile(path), { dryRun: 'true' });
  const tables = first.mapping.tables.map(({ sheet, headerRows, firstRow, lastRow }: any) => ({
    sheet,
    headerRows,
    firstRow,
    lastRow,
    columns: [],
    onlyCorrections: true,
  }));
  const second = await importAgain(admin, organisation, first, { dryRun: true, options: { mapping: { tables } } });
  const readingOf = ({ preview, counts, questions }: any) => ({
    preview,
    counts,
    questions: questions.map(({ id }: any) => id),
  });
  expect(readingOf(second)).toEqual(readingOf(first));
});

it('needs no blocking answer for at least two thirds of them', () => {
  expect(ALL.filter((path) => !BLOCKING_ANSWERS[nameOf(path)]).length / ALL.length).toBeGreaterThanOrEqual(2 / 3);
});

it.each(SAMPLES)('%s has the labelled figures', async (path, expected) => {
  const indicators = await indicatorsOf(await answered(path));
  expect(indicators).toHaveLength(expected.indicators);
  for (const { nameContains, parentContains, periodEnd, site, ...wanted } of expected.checks) {
    const readings = await Array.fromAsync(
      indicators.filter(({ name }: any) => name.includes(nameContains)),
      async (own: any) => {
        const period = periodEnd ? own.periods.find(({ end }: any) => end === periodEnd) : own.overall;
        const ofSite = site && (await entriesOf(own)).find((entry: any) => entry.site === site);
        const facts = {
          baseline: own.baseline,
          target: period?.target,
          actual: site ? ofSite?.value : period?.actual,
          overallTarget: own.overall.target,
          overallActual: own.overall.actual,
        };
        return { ...only(facts, wanted), isUnderParent: own.parents.join('\n').includes(parentContains ?? '') };
      },
    );
    expect(readings).toContainEqual({ ...wanted, isUnderParent: true });
  }
});

it.each(CASES)('%s has the labelled figures', async (path, expected) => {
  const job = await answered(path);
  const indicators = await indicatorsOf(job);
  expect([indicators.length, job.counts.projects]).toEqual([expected.indicatorCount, expected.projects ?? 1]);
  for (const [name, { periods = [], ...wanted }] of Object.entries<any>(expected.indicators)) {
    const own = indicators.find((indicator: any) => indicator.name === name);
    const entries = await entriesOf(own);
    const facts = {
      ...own,
      parent: own.parents[0],
      overallTarget: own.overall.target,
      overallActual: own.overall.actual,
      actualEnds: entries
        .map(({ date }: any) => date)
        .sort()
        .at(-1),
      sites: Object.fromEntries(entries.map(({ site, value }: any) => [site, value])),
    };
    expect({ name, ...only(facts, wanted) }).toEqual({ name, ...wanted });
    for (const period of periods) expect(own.periods).toContainEqual(expect.objectContaining(period));
  }
});

it.each(ALL)('%s is read the same by its mapping alone, which asks nothing', async (path) => {
  const first = await answered(path);
  const isGuessOrAnswer = (key: string) => key === 'assumed' || key === 'answers';
  const mapping = JSON.parse(JSON.stringify(first.mapping, (key, value) => (isGuessOrAnswer(key) ? undefined : value)));
  const job = await importFile(admin, await emptyOrganisation(admin), sampleFile(path), { options: { mapping } });
  expect([job.error, job.questions]).toEqual([null, []]);

  const figuresIn = async ({ logframeIds }: any) =>
    (await Array.fromAsync(logframeIds as string[], (id) => figuresOf(admin, id, AS_OF))).map(({ indicators }) =>
      indicators.map(({ flags, ...own }: any) => ({
        ...own,
        flags: flags.filter((flag: string) => flag !== 'unconfirmed'),
      })),
    );
  expect(await figuresIn(job)).toEqual(await figuresIn(first));
});
