import { createClient } from 'plumbline/client';
import { importFile, progressOfFile, register } from '../support/client-program.js';
import { actual, fileWith, indicator, inYear, target } from '../support/iati.js';
import { newEmail } from '../support/people.js';
import { typeCheck } from '../support/type-check.js';

const baseUrl = process.env.TEST_SERVICE_URL!;
const xml = fileWith(indicator('Wells', inYear(2024, target(40), actual(30))));

it('accepts a right program and refuses mistakes when it is compiled', () => {
  // The test of the package checks the declarations themselves too.
  expect(typeCheck('test/support/client-program.ts', '.', '--skipLibCheck')).toEqual({ status: 0, output: '' });
});

it('goes from sign-up to the progress of an uploaded file', async () => {
  expect(await progressOfFile(baseUrl, newEmail(), xml, '2024-12-31')).toMatchObject([
    { asOf: '2024-12-31', indicators: [{ name: 'Wells', toDate: { target: 40, actual: 30, percent: 75 } }] },
  ]);
});

it('sends the other fields of a form beside its file', async () => {
  const api = createClient({ baseUrl, token: await register(baseUrl, newEmail()) });
  const job = await importFile(api, { file: new File([xml], 'wells.xml'), dryRun: true, options: {} });
  expect(job).toMatchObject({ status: 'succeeded', fileName: 'wells.xml', dryRun: true });
});

it('asks for the token before each request, and gives a refusal as a problem', async () => {
  const tokens = [undefined, await register(baseUrl, newEmail())];
  const api = createClient({ baseUrl, token: async () => tokens.shift() });
  expect((await api.GET('/api/v1/organisations')).error).toMatchObject({ status: 401, code: 'unauthenticated' });
  expect((await api.GET('/api/v1/organisations')).data).toMatchObject({ items: [], total: 0 });
});
