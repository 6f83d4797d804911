import { NARRATIVE_MAX } from '../../../../../domain/limits.js';
import { Figure, Id, ListOf, PlainText, Timestamp } from '../../../../../platform/http/fields.js';
import { SortableBy } from '../../../../../platform/http/paging.js';
import { PartDto } from '../../../../workspace/organisations/dimensions/part.dto.js';

export class TargetChangeDto {
  @Timestamp({ description: 'When the change was made.' })
  createdAt!: Date;

  @Id({ nullable: true, description: 'Who made it. Null for an API key.' })
  userId!: string | null;

  @Id({ nullable: true, example: null, description: 'The API key that made it, if it was one.' })
  apiKeyId!: string | null;

  @PlainText({ nullable: true, example: 'Amina Yusuf', description: 'What the user or the key is called now.' })
  actorName!: string | null;

  @Figure({ nullable: true, example: 250, description: 'The `target` before the change.' })
  from!: number | null;

  @Figure({ nullable: true, example: 200, description: 'The `target` after it.' })
  to!: number | null;

  @PlainText({ nullable: true, max: NARRATIVE_MAX, example: null, description: 'The `targetText` before the change.' })
  fromText!: string | null;

  @PlainText({ nullable: true, max: NARRATIVE_MAX, example: null, description: 'The `targetText` after it.' })
  toText!: string | null;

  @ListOf(PartDto, {
    example: [],
    description: 'The `targetBreakdown` before the change, less any category that no longer exists.',
  })
  fromBreakdown!: PartDto[];

  @ListOf(PartDto, { example: [], description: 'The `targetBreakdown` after it, likewise.' })
  toBreakdown!: PartDto[];

  @PlainText({ nullable: true, max: 2000, example: 'Floods closed the road for six weeks.' })
  reason!: string | null;
}

export class TargetChangesQuery extends SortableBy('createdAt') {}
