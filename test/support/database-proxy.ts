import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';

const [SIMPLE_QUERY, EXECUTE] = ['Q', 'E'].map((letter) => letter.charCodeAt(0));

/** Stands between a service and the run's PostgreSQL, to count the statements of requests. */
export async function startDatabaseProxy(databaseUrl: string) {
  const target = new URL(databaseUrl);
  const state = { statements: 0 };

  const server = createServer((client) => {
    const upstream = connect(Number(target.port), target.hostname);
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ] as const) {
      from
        .setNoDelay()
        .on('error', () => to.destroy())
        .on('close', () => to.destroy())
        .pipe(to);
    }
    let pending = Buffer.alloc(0);
    let isJobQueue: boolean | undefined;
    client.on('data', (chunk: Buffer) => {
      // The first message, alone in its packet, names the application. Each later one is a type, a length and the rest.
      if (isJobQueue === undefined) return void (isJobQueue = chunk.includes('plumbline-jobs'));
      for (pending = Buffer.concat([pending, chunk]); pending.length >= 5 && pending.length > pending.readInt32BE(1);) {
        if (!isJobQueue && [SIMPLE_QUERY, EXECUTE].includes(pending[0])) state.statements++;
        pending = pending.subarray(1 + pending.readInt32BE(1));
      }
    });
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');

  return {
    url: databaseUrl.replace(`:${target.port}/`, `:${(server.address() as AddressInfo).port}/`),
    async countStatements(work: () => Promise<unknown>) {
      const before = state.statements;
      await work();
      return state.statements - before;
    },
  };
}
