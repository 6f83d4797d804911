import { PgBoss } from 'pg-boss';
import { eventually } from './eventually.js';

/** Runs a scheduled job now, and waits for it. */
export async function runJob(queue: string, url = process.env.TEST_DATABASE_URL!) {
  const boss = await new PgBoss({ connectionString: url, supervise: false, schedule: false, migrate: false }).start();
  try {
    const id = await boss.send(queue, {});
    await eventually(async () => (await boss.getJobById(queue, id!))?.state === 'completed');
  } finally {
    await boss.stop();
  }
}
