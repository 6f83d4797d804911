import { outcome, statusOf, succeeded } from '../support/client.js';
import { query } from '../support/database.js';
import { runJob } from '../support/jobs.js';
import { Workspace, year } from '../support/workspace.js';

let base: Workspace;
beforeAll(async () => (base = await Workspace.create()));

describe('results', () => {
  async function tree() {
    const space = await base.sibling();
    const results = `${space.logframe}/results`;
    const add = async (name: string, level: string, parentId?: string, position?: number) =>
      (await space.admin.create(results, { name, level, parentId, position })).id;
    const under = async (parentId: string) =>
      (await space.admin.read(`${results}?parentId=${parentId}`)).items.map(
        ({ name, position }: any) => `${position}${name}`,
      );
    return { ...space, space, results, add, under };
  }

  it('keep their order as they are added, reordered, moved and deleted', async () => {
    const { admin, resultId, results, add, under } = await tree();
    const other = await add('Other', 'impact');
    const [a, b] = [await add('A', 'outcome', resultId), await add('B', 'outcome', resultId)];
    const c = await add('C', 'Outcome', resultId, 0);
    expect(await under(resultId)).toEqual(['0C', '1A', '2B']);
    await admin.change(`${results}/${c}`, { position: 99 });
    expect(await under(resultId)).toEqual(['0A', '1B', '2C']);
    await admin.change(`${results}/${a}`, { parentId: other });
    expect([await under(resultId), await under(other)]).toEqual([['0B', '1C'], ['0A']]);
    await admin.delete(`${results}/${b}`);
    expect(await under(resultId)).toEqual(['0C']);
  });

  it('always have a parent of a higher level, so there is no cycle', async () => {
    const { admin, resultId, results, add } = await tree();
    const child = await add('Outcome', 'outcome', resultId);
    expect(await outcome(admin.post(results, { name: 'X', level: 'outcome', parentId: child }))).toBe('422 parentId');
    expect(await outcome(admin.post(results, { name: 'X', level: 'goal' }))).toBe('422 level');
    expect(await outcome(admin.patch(`${results}/${resultId}`, { parentId: child }))).toBe('422 parentId');
    expect(await outcome(admin.patch(`${results}/${resultId}`, { parentId: child, level: 'output' }))).toBe(
      '422 level',
    );
    expect(await outcome(admin.patch(`${results}/${child}`, { parentId: child, level: 'output' }))).toBe(
      '422 parentId',
    );
  });

  it('follow a renamed level, and hold on to one that they use', async () => {
    const { space, admin, resultId, results, add } = await tree();
    await add('Outcome', 'outcome', resultId);
    expect(await outcome(admin.patch(space.logframe, { levels: ['impact', 'output'] }))).toBe('409 conflict');
    expect(await outcome(admin.patch(space.logframe, { levels: ['outcome', 'impact'] }))).toBe('409 conflict');
    await admin.change(space.logframe, { levels: ['goal', 'outcome', 'output'] });
    expect((await admin.read(`${results}/${resultId}`)).level).toBe('goal');
  });

  it('say what a deletion would take with it', async () => {
    const { space, admin, resultId, results, add } = await tree();
    const leaf = await add('Output', 'output', await add('Outcome', 'outcome', resultId));
    await space.addIndicator({ resultId: leaf, periods: [year(2021)], entries: [{ date: '2021-01-01', value: 1 }] });
    expect((await admin.delete(`${results}/${resultId}`)).body).toMatchObject({
      status: 409,
      wouldLose: { results: 2, indicators: 1, periods: 1, entries: 1 },
    });
    expect(await outcome(admin.delete(`${results}/${resultId}?confirm=true`))).toBe('204');
    expect((await admin.read(`${space.logframe}/entries`)).total).toBe(0);
  });
});

describe('indicators', () => {
  const path = (id: string) => `${base.logframe}/indicators/${id}`;

  it('take the default accumulation of their measure, and a percentage is never running', async () => {
    expect(await base.admin.read(path(await base.addIndicator()))).toMatchObject({
      accumulation: 'sum',
      direction: 'increase',
      baseline: null,
    });
    const rate = path(await base.addIndicator({ measure: 'percentage' }));
    expect((await base.admin.read(rate)).accumulation).toBe('latest');
    expect(await outcome(base.admin.patch(rate, { accumulation: 'running' }))).toBe('422 accumulation');
  });

  it('need confirmation to change meaning once they have entries', async () => {
    const used = path(await base.addIndicator({ entries: [{ date: '2021-01-01', value: 1 }] }));
    expect(await outcome(base.admin.patch(used, { measure: 'number', name: 'Same meaning' }))).toBe('200');
    expect(await outcome(base.admin.patch(used, { accumulation: 'latest' }))).toBe('409 confirmation_required');
    expect(await outcome(base.admin.patch(`${used}?confirm=true`, { accumulation: 'latest' }))).toBe('200');
    expect(await outcome(base.admin.patch(path(await base.addIndicator()), { measure: 'percentage' }))).toBe('200');
  });
});

describe('periods', () => {
  const set = async (body: object, indicator = {}) =>
    base.admin.put(`${base.logframe}/indicators/${await base.addIndicator(indicator)}/periods`, body);

  it.each([
    [
      'quarterly',
      '2023-04-01',
      '2024-05-15',
      [
        'Q1 2023/24 2023-06-30',
        'Q2 2023/24 2023-09-30',
        'Q3 2023/24 2023-12-31',
        'Q4 2023/24 2024-03-31',
        'Q1 2024/25 2024-05-15',
      ],
    ],
    ['monthly', '2024-01-31', '2024-04-29', ['Jan 2024 2024-02-28', 'Feb 2024 2024-03-30', 'Mar 2024 2024-04-29']],
    ['semiannual', '2024-01-01', '2024-12-31', ['H1 2024 2024-06-30', 'H2 2024 2024-12-31']],
    ['yearly', '2024-07-01', '2026-06-30', ['2024/25 2025-06-30', '2025/26 2026-06-30']],
    ['yearly', '9999-01-01', '9999-12-31', ['9999 9999-12-31']],
  ])('are generated %s from %s', async (frequency, start, end, expected) => {
    const { periods } = await succeeded(set({ frequency, start, end }));
    expect(periods.map((period: any) => `${period.label} ${period.end}`)).toEqual(expected);
  });

  it('keep their targets when more are generated', async () => {
    const { periods } = await succeeded(
      set({ frequency: 'yearly', start: '2021-01-01', end: '2022-12-31' }, { periods: [year(2020, 1), year(2021, 0)] }),
    );
    expect(periods).toMatchObject([
      { start: '2021-01-01', target: 0 },
      { start: '2022-01-01', target: null },
    ]);
  });

  it('overlap only for latest', async () => {
    const periods = [year(2021), { start: '2021-12-31', end: '2022-06-30' }];
    expect(await outcome(set({ periods }))).toBe('422 periods');
    const id = await base.addIndicator({ accumulation: 'latest', periods });
    expect(await outcome(base.admin.patch(`${base.logframe}/indicators/${id}`, { accumulation: 'sum' }))).toBe(
      '422 accumulation',
    );
  });

  it.each([
    [{}, 'periods'],
    [{ periods: [], frequency: 'yearly' }, 'frequency'],
    [{ periods: [{ start: '2021-02-01', end: '2021-01-31' }] }, 'periods[0].end'],
    [{ periods: [{ start: '2021-02-30', end: '2021-03-31' }] }, 'periods[0].start'],
    [{ frequency: 'monthly', start: '1000-01-01', end: '9999-12-31' }, 'frequency'],
  ])('refuse %j', async (body, field) => {
    expect(await outcome(set(body))).toBe(`422 ${field}`);
  });

  it('are set against the ETag of their indicator', async () => {
    const indicator = `${base.logframe}/indicators/${await base.addIndicator()}`;
    const put = () => outcome(base.admin.put(`${indicator}/periods`, { periods: [year(2021)] }, { 'if-match': '"1"' }));
    expect([await put(), await put()]).toEqual(['200', '412 stale_version']);
  });
});

describe('the trash', () => {
  it.each(['project', 'logframe'] as const)(
    'hides a %s, gives it back whole, and purges it after 30 days',
    async (kind) => {
      const space = await base.sibling();
      const { admin } = space;
      await space.addIndicator({ periods: [year(2021, 4)], entries: [{ date: '2021-01-01', value: 3 }] });
      const [path, id, list] =
        kind === 'project'
          ? [space.project, space.projectId, `${space.organisation}/projects`]
          : [space.logframe, space.logframeId, `${space.project}/logframes`];
      const listed = async (search: string) =>
        (await admin.read(`${list}?pageSize=100${search}`)).items.some((item: any) => item.id === id);
      const before = await admin.read(`${space.logframe}/progress`);

      expect(await outcome(admin.delete(path))).toBe('409 confirmation_required');
      await succeeded(admin.delete(`${path}?confirm=true`));
      expect([await statusOf(admin.get(path)), await statusOf(admin.get(`${space.logframe}/results`))]).toEqual([
        404, 404,
      ]);
      expect([await listed(''), await listed('&trashed=true')]).toEqual([false, true]);
      const age = (days: number) =>
        query(`update ${kind}s set trashed_at = now() - make_interval(days => $2) where id = $1`, [id, days]).then(() =>
          runJob('purge-trash'),
        );
      await age(29);
      await admin.create(`${path}/restore`);
      expect(await admin.read(`${space.logframe}/progress`)).toEqual(before);

      await age(31);
      expect(await outcome(admin.post(`${path}/restore`))).toBe('404 not_found');
      expect(await query('select from entries where logframe_id = $1', [space.logframeId])).toEqual([]);
      expect((await admin.read(`${space.organisation}/audit?resourceId=${id}`)).items[0].action).toBe('purge');
    },
  );

  it('has its purge on a schedule', async () => {
    expect((await query('select name from pgboss.schedule')).map(({ name }) => name)).toEqual(
      expect.arrayContaining(['purge-trash', 'delete-expired']),
    );
  });
});

it('keeps the projects of a deleted program', async () => {
  const { id: programId } = await base.admin.create(`${base.organisation}/programs`, { name: 'Health' });
  const { project } = await base.sibling({ programId });
  expect((await base.admin.read(`${base.organisation}/projects?programId=${programId}`)).total).toBe(1);
  expect(await outcome(base.admin.delete(`${base.organisation}/programs/${programId}`))).toBe(
    '409 confirmation_required',
  );
  await succeeded(base.admin.delete(`${base.organisation}/programs/${programId}?confirm=true`));
  expect((await base.admin.read(project)).programId).toBeNull();
});

it('raises the revision with each write under or above a logframe, and not with a refused one', async () => {
  const space = await Workspace.create(base.admin);
  const revision = async () =>
    Number((await query('select revision from logframes where id = $1', [space.logframeId]))[0].revision);
  const start = await revision();
  await space.addIndicator();
  await space.admin.post(`${space.logframe}/indicators`, {});
  await space.admin.change(
    `${space.organisation}/dimensions/${(await space.admin.read(`${space.organisation}/dimensions`)).items[0].id}`,
    { name: 'Gender' },
  );
  expect(await revision()).toBe(start + 2);
});
