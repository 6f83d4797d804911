import type { Day } from '../../../domain/days.js';
import { PatchType, StoredType } from '../../../platform/http/dto.js';
import { CalendarDay, Flag, Id, PlainText, Timestamp } from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';
import { ShownOnce } from '../../../platform/http/responses.js';
import { EXAMPLE_TOKEN } from '../../../platform/secrets/tokens.js';
import { NameOf } from '../../identity/audit/name-of.decorator.js';

export class CreateShareLinkDto {
  @PlainText({
    clearable: true,
    example: 'For the donor',
    description: 'To tell this link from others. It is not shown on the page.',
  })
  name?: string | null;

  @Flag({ default: true, description: 'With `false`, the page shows no money.' })
  includeBudget?: boolean;

  @CalendarDay({
    clearable: true,
    example: null,
    description: 'Show the figures of this day. By default those of the day that it is opened.',
  })
  asOf?: Day | null;

  @Timestamp({
    clearable: true,
    example: null,
    description: 'When the link stops working. With null it does not expire.',
  })
  expiresAt?: Date | null;
}

export class UpdateShareLinkDto extends PatchType(CreateShareLinkDto) {}

export class ShareLinkDto extends StoredType(CreateShareLinkDto) {
  @Id({ description: 'The id of the user or the API key that made it.' })
  createdBy!: string;

  @NameOf('createdBy')
  createdByName?: string | null;

  @Timestamp({
    nullable: true,
    example: null,
    description: 'When it ended for good, because its maker may no longer share the logframe. Otherwise null.',
  })
  endedAt!: Date | null;
}

export class NewShareLinkDto extends ShareLinkDto {
  @ShownOnce(
    'The report page. Anyone who has this can open it.',
    `https://plumbline.example.org/reports/${EXAMPLE_TOKEN}`,
  )
  url!: string;
}

export class ShareLinksQuery extends SortableBy('createdAt', 'name') {}
