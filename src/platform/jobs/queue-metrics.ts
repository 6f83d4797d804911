import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { sql } from 'kysely';
import { JOBS_SCHEMA } from '../database/connect.js';
import { Metrics, type Sample } from '../metrics/metrics.js';

@Injectable()
export class QueueMetrics implements OnModuleInit {
  constructor(
    private readonly metrics: Metrics,
    private readonly em: EntityManager,
  ) {}

  onModuleInit(): void {
    this.metrics.gauge(
      'jobs',
      'Jobs that wait, run or have failed, across all copies.',
      ['queue', 'state'],
      async () => {
        const { rows } = await sql<{ queue: string; state: string; jobs: number }>`
        select name as queue, state::text, count(*)::int as jobs from ${sql.id(JOBS_SCHEMA, 'job')}
        where state <> 'completed' and not starts_with(name, '__') group by name, state`.execute(this.em.getKysely());
        return rows.map(({ jobs, ...labels }): Sample => [labels, jobs]);
      },
    );
  }
}
