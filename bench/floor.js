// Bare Fastify and `pg`: for each route, it runs the statements that the service ran, and answers with their rows.
import { once } from 'node:events';
import Fastify from 'fastify';
import pg from 'pg';
import { v7 } from 'uuid';

const [{ databaseUrl, routes }] = await once(process, 'message');
const pool = new pg.Pool({ connectionString: databaseUrl, max: 10 });
const app = Fastify();

routes.forEach(({ statements, freshIds }, index) => {
  app.all(`/${index}`, async () => {
    const replacements = freshIds.map((id) => [id, v7()]);
    const renew = (text) => text && replacements.reduce((renewed, [id, fresh]) => renewed.replaceAll(id, fresh), text);
    const client = await pool.connect();
    try {
      const answers = [];
      for (const { name, text, values } of statements)
        answers.push((await client.query({ name, text: renew(text), values: values?.map(renew) })).rows);
      return answers;
    } finally {
      client.release();
    }
  });
});

process.on('disconnect', () => process.exit());
process.send(await app.listen({ host: '127.0.0.1', port: 0 }));
