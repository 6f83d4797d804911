import { Entity, Unique } from '@mikro-orm/decorators/legacy';
import { MomentColumn, TextColumn, UuidColumn } from '../database/columns.js';
import { Expiring } from '../database/expiry.js';
import { Row } from '../database/stored.entity.js';

@Entity({ tableName: 'idempotency_records' })
@Unique({ properties: ['callerId', 'keyHash'] })
@Expiring()
export class IdempotencyRecord extends Row {
  @UuidColumn()
  callerId!: string;

  @TextColumn()
  keyHash!: string;

  /** A digest of the request, and the response. Sealed, since even a digest of a body can give away a password. */
  @TextColumn()
  sealed!: string;

  @MomentColumn()
  expiresAt!: Date;
}
