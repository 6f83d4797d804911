import { asForm, createClient, type PlumblineClient, type Schemas } from 'plumbline/client';

// A user's program. It imports only the client, so that it also runs beside an installed package.

function dataOf<Data>({ data, error }: { data?: Data; error?: Schemas['ProblemDto'] }): Data {
  if (data === undefined) throw new Error(JSON.stringify(error));
  return data;
}

export async function register(baseUrl: string, email: string): Promise<string> {
  const api = createClient({ baseUrl });
  const login = { email, password: 'a long and private phrase' };
  dataOf(await api.POST('/api/v1/auth/register', { body: { ...login, name: 'M&E Officer' } }));
  return dataOf(await api.POST('/api/v1/auth/login', { body: login })).accessToken!;
}

export async function importFile(api: PlumblineClient, body: Schemas['CreateImportDto']) {
  const organisation = dataOf(await api.POST('/api/v1/organisations', { body: { name: 'Water for All' } }));
  const path = { organisationId: organisation.id };
  const upload = { params: { path }, body, bodySerializer: asForm };
  let job = dataOf(await api.POST('/api/v1/organisations/{organisationId}/imports', upload));
  const params = { path: { ...path, id: job.id } };
  while (job.status === 'queued' || job.status === 'running') {
    await new Promise((resolve) => setTimeout(resolve, 100));
    job = dataOf(await api.GET('/api/v1/organisations/{organisationId}/imports/{id}', { params }));
  }
  return job;
}

/** From sign-up to the progress of each logframe in an IATI file. */
export async function progressOfFile(baseUrl: string, email: string, xml: string, asOf: string) {
  const api = createClient({ baseUrl, token: await register(baseUrl, email) });
  const job = await importFile(api, { file: new File([xml], 'activities.xml') });
  if (job.error) throw new Error(job.error);
  return Promise.all(
    job.logframeIds.map(async (logframeId) => {
      const params = { path: { logframeId }, query: { asOf } };
      return dataOf(await api.GET('/api/v1/logframes/{logframeId}/progress', { params }));
    }),
  );
}

/** Never run: the type check fails if the client accepts any of these. */
export async function mistakes(api: PlumblineClient) {
  // @ts-expect-error There is no such route.
  await api.GET('/api/v1/wells');
  // @ts-expect-error The path needs its id.
  await api.GET('/api/v1/logframes/{logframeId}/progress', { params: { path: {} } });
  // @ts-expect-error A name is text.
  await api.POST('/api/v1/organisations', { body: { name: 7 } });
  // @ts-expect-error A file is not text.
  await importFile(api, { file: 'activities.xml' });
  // @ts-expect-error The answer has no such field.
  return (await api.GET('/api/v1/organisations')).data?.items[0]?.colour;
}
