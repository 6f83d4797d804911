import { once } from 'node:events';
import { connect, createServer } from 'node:net';

function cursorOver(message) {
  let offset = 0;
  const take = (length) => message.subarray(offset, (offset += length));
  return {
    take,
    text: () =>
      take(message.indexOf(0, offset) - offset + 1)
        .toString()
        .slice(0, -1),
    count: () => take(2).readInt16BE(),
  };
}

/** The statement that a message of PostgreSQL's protocol runs, if any. `prepared` holds the connection's texts by name. */
function statementIn(type, message, prepared) {
  const cursor = cursorOver(message);
  if (type === 'Q') return { text: cursor.text() };
  if (type === 'P') prepared.set(cursor.text(), cursor.text());
  if (type !== 'B') return null;
  const [, name] = [cursor.text(), cursor.text()];
  cursor.take(2 * cursor.count());
  const values = Array.from({ length: cursor.count() }, () => {
    const length = cursor.take(4).readInt32BE();
    return length < 0 ? null : cursor.take(length).toString();
  });
  return { name: name || undefined, text: prepared.get(name), values };
}

/** Stands between a service and PostgreSQL, and notes the statements of its requests just as they are sent. */
export async function startRecorder(databaseUrl) {
  const { hostname, port } = new URL(databaseUrl);
  let statements = [];
  const server = createServer((client) => {
    const upstream = connect(Number(port), hostname);
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      from
        .setNoDelay()
        .on('error', () => to.destroy())
        .on('close', () => to.destroy())
        .pipe(to);
    }
    const prepared = new Map();
    let [pending, isJobQueue] = [Buffer.alloc(0), undefined];
    client.on('data', (chunk) => {
      // The first message, alone in its packet, names the application. Each later one is a type, a length and the rest.
      if (isJobQueue === undefined) return void (isJobQueue = chunk.includes('plumbline-jobs'));
      for (pending = Buffer.concat([pending, chunk]); pending.length >= 5 && pending.length > pending.readInt32BE(1);) {
        const end = 1 + pending.readInt32BE(1);
        const statement = statementIn(String.fromCharCode(pending[0]), pending.subarray(5, end), prepared);
        if (statement && !isJobQueue) statements.push(statement);
        pending = pending.subarray(end);
      }
    });
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return {
    url: databaseUrl.replace(`:${port}/`, `:${server.address().port}/`),
    async record(work) {
      statements = [];
      await work();
      return [...statements];
    },
  };
}
