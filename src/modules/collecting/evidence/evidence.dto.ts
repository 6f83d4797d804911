import { IntersectionType } from '@nestjs/swagger';
import { PatchType, StoredType } from '../../../platform/http/dto.js';
import { Field, type FieldOptions, Id, PlainText, WholeNumber } from '../../../platform/http/fields.js';
import { UploadedFileField } from '../../../platform/http/form-fields.js';
import { SortableBy } from '../../../platform/http/paging.js';
import { MAX_EVIDENCE_MEGABYTES } from './file-types.js';

const URL_MAX = 2000;

const WebAddress = (options: FieldOptions = {}): PropertyDecorator =>
  Field(
    { type: String, maxLength: URL_MAX, 'x-text': 'plain' },
    { example: 'https://files.example.org/attendance.pdf', ...options },
    (value) =>
      typeof value === 'string' && value.length <= URL_MAX && /^https?:\/\/\S+$/i.test(value) && URL.canParse(value)
        ? null
        : 'must be an http or https address',
  );

class EvidenceSubjectDto {
  @Id({ optional: true, description: 'Give this or `expenseId`.' })
  entryId?: string;

  @Id({ optional: true })
  expenseId?: string;
}

export class CreateEvidenceDto extends EvidenceSubjectDto {
  @WebAddress({ description: 'Plumbline stores it, and never fetches it.' })
  url!: string;

  @PlainText({ optional: true, min: 1, example: 'Attendance sheet' })
  name?: string;
}

export class UploadEvidenceDto extends EvidenceSubjectDto {
  @UploadedFileField(`A PDF, a picture or an office file, of up to ${MAX_EVIDENCE_MEGABYTES} MB.`)
  file?: unknown;

  @PlainText({ optional: true, min: 1, description: 'By default that of the file.' })
  name?: string;
}

class EvidenceNameDto {
  @PlainText({ example: 'Attendance sheet' })
  name!: string;
}

export class UpdateEvidenceDto extends PatchType(EvidenceNameDto) {}

export class EvidenceDto extends StoredType(EvidenceNameDto) {
  @Id({ nullable: true })
  entryId!: string | null;

  @Id({ nullable: true })
  expenseId!: string | null;

  @WebAddress({ nullable: true, description: 'Null for a file, which is at `.../file`.' })
  url!: string | null;

  @PlainText({ nullable: true, example: null })
  mediaType!: string | null;

  @WholeNumber({ nullable: true, example: null, description: 'In bytes.' })
  size!: number | null;

  @Id({ description: 'A user or an API key.' })
  createdBy!: string;
}

export class EvidenceQuery extends IntersectionType(SortableBy('createdAt', 'name'), EvidenceSubjectDto) {}
