import type { ownServices } from './own-service.js';
import { logIn } from './people.js';

/** Starts the demo, and signs in with the login that it prints. */
export async function startDemo(start: ReturnType<typeof ownServices>) {
  const service = await start({}, 'demo');
  const [, email, password] = /email: +(\S+)\s+password: (\S+)/.exec(service.output())!;
  const admin = await logIn(email!, password, service.url);
  const organisation = `/organisations/${(await admin.read('/organisations')).items[0].id}`;
  const logframeIds: string[] = (await admin.read('/logframes')).items.map(({ id }: any) => id);
  return { admin, organisation, logframeIds, reportUrl: /http\S+\/reports\/\S+/.exec(service.output())![0] };
}
