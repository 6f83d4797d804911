import { newDatabase } from '../support/database.js';
import { ownServices } from '../support/own-service.js';
import { signUp } from '../support/people.js';
import { startRecorder } from '../support/statement-recorder.js';
import { Workspace, year } from '../support/workspace.js';

const startOwn = ownServices();

let proxy: Awaited<ReturnType<typeof startRecorder>>;
let space: Workspace;

beforeAll(async () => {
  proxy = await startRecorder(await newDatabase());
  space = await Workspace.create(await signUp('admin', (await startOwn({ DATABASE_URL: proxy.url })).url));
});

it('reads progress in the same number of statements whatever the size', async () => {
  const grow = () =>
    space.addIndicator({
      periods: [year(2021, 5), year(2022, 5)],
      entries: [{ date: '2021-01-01', value: 2, breakdown: [{ categories: { Sex: 'Male' }, value: 1 }] }],
    });
  const statements = async () => (await proxy.record(() => space.admin.read(`${space.logframe}/progress`))).length;
  await grow();
  const small = await statements();
  for (let count = 0; count < 10; count++) {
    await space.admin.create(`${space.logframe}/results`, {
      name: 'Outcome',
      level: 'outcome',
      parentId: space.resultId,
    });
    await grow();
  }
  expect(small).toBeGreaterThan(1);
  expect(await statements()).toBe(small);
});
