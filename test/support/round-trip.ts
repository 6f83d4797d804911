import type { Client } from './client.js';
import { emptyOrganisation, importFile } from './importing.js';

const ROW_IDENTITY = /^(id|.*Ids?|revision)$/;

/** These rest on who entered a figure, and on locks, which no file holds. */
const LOCAL_FLAGS = ['conflicting_reports', 'restated'];

const portable = (value: unknown) =>
  JSON.parse(
    JSON.stringify(value, (key, field) => {
      if (key === 'flags') return field.filter((flag: string) => !LOCAL_FLAGS.includes(flag));
      return ROW_IDENTITY.test(key) ? undefined : field;
    }),
  );

/** The progress and the budget totals of a logframe, in a form that two copies of it share. */
export async function figuresOf(client: Client, logframeId: string, asOf: string) {
  const [progress, budget] = await Promise.all(
    ['progress', 'budget'].map((part) => client.read(`/logframes/${logframeId}/${part}?asOf=${asOf}`)),
  );
  return {
    indicators: portable(progress.indicators),
    results: portable(progress.results),
    money: [budget.currency, budget.planned, budget.spent],
  };
}

/** Exports a logframe, imports that into an empty organisation, and gives the figures before and after. */
export async function roundTrip(client: Client, logframeId: string, format: string, asOf: string) {
  const file = await client.read(`/logframes/${logframeId}/export?format=${format}&asOf=${asOf}`);
  const organisation = await emptyOrganisation(client);
  const job = await importFile(client, organisation, file);
  if (job.status !== 'succeeded') throw new Error(`The export did not import: ${job.error}`);
  return {
    file,
    organisation,
    job,
    before: await figuresOf(client, logframeId, asOf),
    after: await figuresOf(client, job.logframeIds[0], asOf),
  };
}
