const [RESULTS, INDICATORS, QUARTERS] = [40, 100, 20];
const LIBRARY_INDICATORS = 10;

const DIMENSIONS = { Sex: ['Female', 'Male'], Age: ['Child', 'Adult'] };
const PARTS = DIMENSIONS.Sex.flatMap((Sex) => DIMENSIONS.Age.map((Age) => ({ Sex, Age })));

const range = (length) => Array.from({ length }, (_, index) => index);

function entryFor(indicatorId, isPercentage, number, quarter) {
  const part = 10 + ((number * 7 + quarter * 13) % 31);
  const figures = (times) =>
    isPercentage ? { numerator: part * times, denominator: 53 * times } : { value: part * times };
  return {
    indicatorId,
    date: new Date(Date.UTC(2020, quarter * 3, 15)).toISOString().slice(0, 10),
    ...figures(PARTS.length),
    breakdown: PARTS.map((categories) => ({ categories, ...figures(1) })),
  };
}

async function addIndicator({ send }, logframe, number, fields) {
  const { id } = await send('POST', `${logframe}/indicators`, {
    name: `People reached by service ${number}`,
    ...fields,
  });
  await send('PUT', `${logframe}/indicators/${id}/periods`, {
    frequency: 'quarterly',
    start: '2020-01-01',
    end: '2024-12-31',
    target: 97,
  });
  await send('POST', `${logframe}/entries/batch`, {
    entries: range(QUARTERS).map((quarter) => entryFor(id, fields.measure === 'percentage', number, quarter)),
  });
  return id;
}

/** A project with one logframe, one result and one indicator, for work that must not touch the standard one. */
export async function scratchLogframe({ send }, organisation) {
  const project = await send('POST', `${organisation}/projects`, { name: 'Scratch' });
  const logframe = `/logframes/${(await send('POST', `/projects/${project.id}/logframes`, { name: 'Scratch', currency: 'EUR' })).id}`;
  const result = await send('POST', `${logframe}/results`, { name: 'Result', level: 'impact' });
  const { id } = await send('POST', `${logframe}/indicators`, {
    resultId: result.id,
    name: 'Wells',
    measure: 'number',
  });
  return { logframe, indicatorId: id };
}

/** 40 results, 100 indicators of which one in five is a percentage, 20 quarters, and an entry with four parts for each. */
export const seedStandardLogframe = (api) => seedLogframeOf(api, INDICATORS);

/** The same with another number of indicators, in an organisation of its own. */
export async function seedLogframeOf(api, indicators) {
  const create = async (path, body) => (await api.send('POST', path, body)).id;
  const organisation = `/organisations/${await create('/organisations', { name: 'Bench' })}`;
  for (const [name, categories] of Object.entries(DIMENSIONS))
    await create(`${organisation}/dimensions`, { name, categories });
  const projectId = await create(`${organisation}/projects`, { name: 'Standard' });
  const logframeId = await create(`/projects/${projectId}/logframes`, { name: 'Standard', currency: 'EUR' });
  const logframe = `/logframes/${logframeId}`;

  const resultIds = [];
  for (const number of range(RESULTS)) {
    const [level, parentId] =
      number === 0 ? ['impact'] : number < 8 ? ['outcome', resultIds[0]] : ['output', resultIds[1 + (number % 7)]];
    resultIds.push(await create(`${logframe}/results`, { name: `Result ${number}`, level, parentId }));
  }
  for (const number of range(indicators)) {
    const measure = number % 5 === 4 ? 'percentage' : 'number';
    const libraryIndicatorId =
      number < LIBRARY_INDICATORS
        ? await create(`${organisation}/library-indicators`, { name: `Standard ${number}`, measure })
        : undefined;
    await addIndicator(api, logframe, number, { measure, libraryIndicatorId, resultId: resultIds[number % RESULTS] });
  }
  return { organisation, projectId, logframeId, logframe, resultId: resultIds[1] };
}

/** Copies the standard project in SQL, with ids derived from the originals. `programIds` has one program, or null, for each copy. */
export async function copyStandard(database, { projectId, logframeId }, programIds) {
  const renewed = ['id', 'project_id', 'logframe_id', 'parent_id', 'result_id', 'indicator_id'];
  const sources = { projects: `id = '${projectId}'`, logframes: `id = '${logframeId}'` };
  // The copies are sound by construction, and checking a million keys would take minutes.
  await database.query('set session_replication_role = replica');
  for (const table of ['projects', 'logframes', 'results', 'indicators', 'periods', 'entries']) {
    const { fields } = await database.query(`select * from ${table} limit 0`);
    const columns = fields.map(({ name }) => name).filter((name) => name !== 'sequence');
    // Like real ids, those of one copy lie together.
    const valueOf = (name) =>
      renewed.includes(name)
        ? `overlay(t.${name}::text placing lpad(to_hex(copy.number), 4, '0') from 1)::uuid`
        : name === 'program_id'
          ? 'copy.program'
          : `t."${name}"`;
    await database.query(
      `insert into ${table} ("${columns.join('", "')}") select ${columns.map(valueOf).join(', ')}
       from unnest($1::uuid[]) with ordinality as copies (program, place), lateral (select program, place + 32768 as number) copy,
         lateral (select * from ${table} where ${sources[table] ?? `logframe_id = '${logframeId}'`}) t`,
      [programIds],
    );
  }
  await database.query('reset session_replication_role');
  await database.query('vacuum analyze');
  await database.query('checkpoint');
}
