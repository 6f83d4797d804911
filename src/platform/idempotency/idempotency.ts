import { createHash } from 'node:crypto';
import { EntityManager } from '@mikro-orm/postgresql';
import { type ExecutionContext, Injectable } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Config } from '../config/config.js';
import { notExpired } from '../database/expiry.js';
import { queries } from '../database/queries.js';
import { newId } from '../database/stored.entity.js';
import { Transactions } from '../database/transactions.js';
import { DAY, fromNow, HOUR } from '../durations.js';
import { isRecord } from '../http/fields.js';
import { invalid, Problem } from '../http/problem.js';
import { withoutSecrets } from '../http/responses.js';
import { checkShape } from '../http/validation.pipe.js';
import { Sealer } from '../secrets/sealer.js';
import { hashToken } from '../secrets/tokens.js';
import { IdempotencyRecord } from './idempotency-record.entity.js';

const LIFETIME = DAY;

interface Tables {
  idempotencyRecords: IdempotencyRecord;
}

interface Remembered {
  fingerprint: string;
  /** The response. Stored records hold it under this name. */
  answer?: unknown;
}

const withSortedKeys = (_key: string, value: unknown): unknown =>
  isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

function fingerprintOf({ method, url, body, upload }: FastifyRequest): string {
  checkShape(body, '', 0);
  return createHash('sha256')
    .update(JSON.stringify([method, url, body], withSortedKeys))
    .update(upload?.content ?? '')
    .digest('hex');
}

/** Makes a write that is retried with the same `Idempotency-Key` happen once. */
@Injectable()
export class Idempotency {
  constructor(
    private readonly em: EntityManager,
    private readonly config: Config,
    private readonly transactions: Transactions,
    private readonly sealer: Sealer,
  ) {}

  /** Call it inside the write's transaction: then the record exists exactly if the write does. */
  async once(callerId: string, context: ExecutionContext, write: () => Promise<unknown>): Promise<unknown> {
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    const key = this.keyOf(request);
    if (key === undefined) return write();

    const [keyHash, fingerprint] = [hashToken(key), fingerprintOf(request)];
    const purpose = `idempotency:${callerId}:${keyHash}`;
    await this.transactions.advisoryLock(purpose);
    const earlier = await this.em.findOne(IdempotencyRecord, { callerId, keyHash, ...notExpired() });
    if (earlier) {
      const remembered = this.sealer.open(purpose, earlier.sealed) as Remembered | undefined;
      if (remembered?.fingerprint !== fingerprint) {
        throw new Problem('idempotency_key_reused', 'This Idempotency-Key was already used for a different request.');
      }
      void context.switchToHttp().getResponse<FastifyReply>().header('idempotency-replayed', 'true');
      return remembered.answer;
    }

    const answer = await write();
    const sealed = this.sealer.seal(
      purpose,
      { fingerprint, answer: withoutSecrets(context.getHandler(), answer) } satisfies Remembered,
      LIFETIME + HOUR,
    );
    const fresh = { sealed, createdAt: new Date(), expiresAt: fromNow(LIFETIME) };
    await queries<Tables>(this.em)
      .insertInto('idempotencyRecords')
      .values({ id: newId(), callerId, keyHash, ...fresh })
      .onConflict((conflict) => conflict.columns(['callerId', 'keyHash']).doUpdateSet(fresh))
      .execute();
    return answer;
  }

  private keyOf({ headers }: FastifyRequest): string | undefined {
    const key = headers['idempotency-key']?.toString();
    if (key === undefined && this.config.settings.IDEMPOTENCY_KEY_REQUIRED)
      throw invalid('Idempotency-Key', 'is a required header on every write');
    if (key !== undefined && !/^[\x20-\x7e]{1,255}$/.test(key))
      throw invalid('Idempotency-Key', 'must be 1 to 255 printable ASCII characters');
    return key;
  }
}
