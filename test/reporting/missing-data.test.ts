import { addDays, today } from '../../src/domain/days.js';
import { runJob } from '../support/jobs.js';
import { Workspace } from '../support/workspace.js';

const ago = (days: number) => addDays(today(), -days);

const [EARLY, LATE, WHOLE] = [
  { start: ago(60), end: ago(41) },
  { start: ago(40), end: ago(1) },
  { start: ago(60), end: ago(1), label: 'Whole' },
];
const RUNNING = { ...WHOLE, end: ago(-30) };

it('takes a nil entry as a report, and a figure for a longer period only as far as it reaches', async () => {
  const space = await Workspace.create();
  const { admin, logframe } = space;
  async function indicator(periods: object[], entry?: object, namesWhole = false, fields = {}) {
    const indicatorId = await space.addIndicator({ periods, ...fields });
    const { items } = await admin.read(`${logframe}/indicators/${indicatorId}/periods`);
    const periodId = namesWhole ? items.find(({ label }: any) => label === 'Whole').id : null;
    if (entry) await admin.create(`${logframe}/entries`, { indicatorId, periodId, ...entry });
    return indicatorId;
  }

  await indicator([LATE], { date: ago(5), nil: true });
  await indicator([EARLY, LATE, WHOLE], { date: ago(5), value: 1 });
  await indicator([EARLY, LATE, WHOLE], { date: ago(1), value: 1 }, true);
  await indicator([LATE, RUNNING], { date: today(), value: 1 }, true);
  await indicator([EARLY, WHOLE], { date: ago(50), value: 1 });
  const missing = [
    await indicator([EARLY, LATE, WHOLE]),
    await indicator([LATE, RUNNING], { date: ago(5), value: 1 }, true),
    await indicator([LATE, RUNNING], { date: today(), text: 'Going well' }, true),
    await indicator([EARLY, WHOLE], { date: ago(50), value: 1 }, false, { accumulation: 'latest' }),
  ];
  await runJob('find-missing-data');
  expect((await admin.read('/me/notifications')).items).toMatchObject([{ subjectIds: missing }]);
});
