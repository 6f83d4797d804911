import { Entity, Property, Unique } from '@mikro-orm/decorators/legacy';
import { Expiring } from '../database/expiry.js';
import { Row } from '../database/stored.entity.js';

@Entity({ tableName: 'idempotency_records' })
@Unique({ properties: ['callerId', 'keyHash'] })
@Expiring()
export class IdempotencyRecord extends Row {
  @Property({ type: 'uuid' })
  callerId!: string;

  @Property({ type: 'text' })
  keyHash!: string;

  /** A digest of the request, and the response. Sealed, since even a digest of a body can give away a password. */
  @Property({ type: 'text' })
  sealed!: string;

  @Property({ type: 'datetime' })
  expiresAt!: Date;
}
