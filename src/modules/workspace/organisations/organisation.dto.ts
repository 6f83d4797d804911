import { PatchType, StoredType } from '../../../platform/http/dto.js';
import { OneOf, PlainText, RichText } from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';

const IATI_ORGANISATION_TYPES = [
  '10',
  '11',
  '15',
  '21',
  '22',
  '23',
  '24',
  '30',
  '40',
  '60',
  '70',
  '71',
  '72',
  '73',
  '80',
  '90',
];

export class CreateOrganisationDto {
  @PlainText({ example: 'Water for All' })
  name!: string;

  @RichText({ clearable: true, example: '<p>We bring safe water to rural districts.</p>' })
  description?: string | null;

  @PlainText({
    clearable: true,
    min: 1,
    example: 'XM-EXAMPLE-1',
    description: 'Its identifier in the International Aid Transparency Initiative. An IATI export needs it.',
  })
  iatiIdentifier?: string | null;

  @OneOf(IATI_ORGANISATION_TYPES, {
    default: '90',
    description: 'The IATI organisation type: 21 is an international NGO, 22 a national one, 90 other.',
  })
  iatiType?: string;
}

export class UpdateOrganisationDto extends PatchType(CreateOrganisationDto) {}

export class OrganisationDto extends StoredType(CreateOrganisationDto) {}

export class OrganisationsQuery extends SortableBy('createdAt', 'name') {}
