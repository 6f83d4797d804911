import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { sql } from 'kysely';
import { hashToken } from '../../../platform/secrets/tokens.js';
import type { KeyHolder } from './scope.js';

export const API_KEY_PREFIX = 'plk_';

@Injectable()
export class ApiKeyLookup {
  constructor(private readonly em: EntityManager) {}

  /** Also notes that the key was used, though only once a minute, so that reads do not all become writes. */
  async holderOf(token: string): Promise<KeyHolder | undefined> {
    const { rows } = await sql<{ id: string }>`
      with key as (
        select id from api_keys where token_hash = ${hashToken(token)} and (expires_at is null or expires_at > now())
      ), used as (
        update api_keys set last_used_at = now() where id in (
          select id from api_keys
          where id = (select id from key) and (last_used_at is null or last_used_at < now() - interval '1 minute')
          for no key update skip locked)
      )
      select id from key`.execute(this.em.getKysely());
    return rows[0] && { kind: 'key', id: rows[0].id };
  }
}
