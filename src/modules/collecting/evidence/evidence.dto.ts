import { IntersectionType } from '@nestjs/swagger';
import { PatchType, StoredType } from '../../../platform/http/dto.js';
import { Field, type FieldOptions, Id, PlainText, WholeNumber } from '../../../platform/http/fields.js';
import { UploadedFileField } from '../../../platform/http/form-fields.js';
import { SortableBy } from '../../../platform/http/paging.js';
import { exampleId } from '../../../platform/openapi/default-examples.js';
import { NameOf } from '../../identity/audit/name-of.decorator.js';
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
  @Id({ optional: true, description: 'The entry that the evidence backs up.' })
  entryId?: string;

  @Id({ optional: true, description: 'The expense that the evidence backs up.' })
  expenseId?: string;
}

export class CreateEvidenceDto extends EvidenceSubjectDto {
  // The example is here alone, or it would also prefill the filter of the list.
  @Id({ optional: true, example: exampleId('entry') })
  declare entryId?: string;

  @WebAddress({ description: 'Plumbline stores it, and never fetches it.' })
  url!: string;

  @PlainText({ optional: true, min: 1, example: 'Attendance sheet', description: 'By default the address.' })
  name?: string;
}

export class UploadEvidenceDto extends EvidenceSubjectDto {
  // Blank, or Swagger UI would fill in both ids. A blank field of a form counts as absent.
  @Id({ optional: true, example: '' })
  declare expenseId?: string;

  @UploadedFileField(`A PDF, a picture or an office file, of up to ${MAX_EVIDENCE_MEGABYTES} MB.`)
  file?: unknown;

  @PlainText({ optional: true, min: 1, example: 'Attendance sheet', description: 'By default the name of the file.' })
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

  @Id({ nullable: true, example: null })
  expenseId!: string | null;

  @WebAddress({ nullable: true, description: 'Null for a file, which is downloaded from `.../evidence/{id}/file`.' })
  url!: string | null;

  @PlainText({
    nullable: true,
    example: null,
    description: 'The type of the file, such as `application/pdf`. Null for a link.',
  })
  mediaType!: string | null;

  @WholeNumber({ nullable: true, example: null, description: 'The size of the file, in bytes. Null for a link.' })
  size!: number | null;

  @Id({ description: 'The id of the user or the API key that made it.' })
  createdBy!: string;

  @NameOf('createdBy')
  createdByName?: string | null;
}

export class EvidenceQuery extends IntersectionType(SortableBy('createdAt', 'name'), EvidenceSubjectDto) {}
