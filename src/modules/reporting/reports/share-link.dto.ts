import type { Day } from '../../../domain/days.js';
import { PatchType, StoredType } from '../../../platform/http/dto.js';
import { CalendarDay, Flag, Id, PlainText, Timestamp } from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';
import { ShownOnce } from '../../../platform/http/responses.js';

export class CreateShareLinkDto {
  @PlainText({
    clearable: true,
    example: 'For the donor',
    description: 'To tell it from others. It is not on the page.',
  })
  name?: string | null;

  @Flag({ default: true })
  includeBudget?: boolean;

  @CalendarDay({
    clearable: true,
    description: 'Show the figures of this day. By default those of the day that it is opened.',
  })
  asOf?: Day | null;

  @Timestamp({ clearable: true })
  expiresAt?: Date | null;
}

export class UpdateShareLinkDto extends PatchType(CreateShareLinkDto) {}

export class ShareLinkDto extends StoredType(CreateShareLinkDto) {
  @Id({ description: 'A user or an API key.' })
  createdBy!: string;
}

export class NewShareLinkDto extends ShareLinkDto {
  @ShownOnce('The report page. Anyone who has this can open it.')
  url!: string;
}

export class ShareLinksQuery extends SortableBy('createdAt', 'name') {}
