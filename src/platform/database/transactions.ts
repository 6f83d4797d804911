import { EntityManager, IsolationLevel, RequestContext } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { sql } from 'kysely';
import { writeContext, type WriteContext } from './write-context.js';

/** Opens units of work. Inside one, every injected `EntityManager` takes part in it. */
@Injectable()
export class Transactions {
  constructor(private readonly em: EntityManager) {}

  read<T>(work: () => Promise<T>): Promise<T> {
    return RequestContext.create(this.em, work);
  }

  /** For a response built from several queries, which must all see the same moment. */
  snapshot<T>(work: () => Promise<T>): Promise<T> {
    return this.em.transactional(work, {
      isolationLevel: IsolationLevel.REPEATABLE_READ,
      readOnly: true,
      propagation: 'required',
    });
  }

  write<T>(context: WriteContext, work: () => Promise<T>): Promise<T> {
    return writeContext.run(context, () => this.em.transactional(work, { clear: true }));
  }

  /** Waits for every other transaction that took this name, and holds it until this one ends. */
  async advisoryLock(name: string): Promise<void> {
    await sql`select pg_advisory_xact_lock(hashtextextended(${name}, 0))`.execute(this.em.getKysely());
  }
}
