import { Entity, Enum, Property } from '@mikro-orm/decorators/legacy';
import type { Day } from '../../../../domain/days.js';
import { DayColumn, References } from '../../../../platform/database/columns.js';
import { ImportableRow } from '../../../../platform/database/stored.entity.js';
import { Logframe } from '../logframe.entity.js';

export const REVIEW_STATUSES = ['submitted', 'approved', 'returned'] as const;

export type ReviewStatus = (typeof REVIEW_STATUSES)[number];

/** Something reported from the field, which counts only once it is approved. */
@Entity({ abstract: true })
export abstract class ReviewedRow extends ImportableRow {
  @References(() => Logframe)
  logframeId!: string;

  @DayColumn()
  date!: Day;

  @Enum({ items: REVIEW_STATUSES })
  status!: ReviewStatus;

  @Property({ type: 'text', nullable: true })
  returnReason: string | null = null;

  /** A user or an API key. */
  @Property({ type: 'uuid' })
  createdBy!: string;

  @Property({ type: 'uuid', nullable: true })
  reviewedBy: string | null = null;

  @Property({ type: 'datetime', nullable: true })
  reviewedAt: Date | null = null;

  /** If it came in an uploaded table: a digest of its row, by which a second upload knows it. */
  @Property({ type: 'text', nullable: true })
  uploadDigest: string | null = null;
}
