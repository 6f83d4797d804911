import { Computed, ListOf, OneOf, PlainText, WholeNumber } from '../../../../platform/http/fields.js';
import { type AssignedResource, RESOURCE_KINDS } from '../activity.entity.js';

export class CarrierDto {
  @OneOf(RESOURCE_KINDS, { example: 'person' })
  kind!: AssignedResource['kind'];

  @PlainText({ example: 'Field engineer' })
  name!: string;

  @WholeNumber({ example: 3, description: 'How many activities they lead or are needed for.' })
  activities!: number;

  @WholeNumber({ example: 1, description: 'How many of those they lead.' })
  leads!: number;

  @Computed({ example: 45, description: 'The days that those activities ask of them. Null if none says.' })
  days!: number | null;

  @WholeNumber({ example: 1, description: 'How many of those activities give no days for them.' })
  withoutDays!: number;
}

export class WorkloadDto {
  @ListOf(CarrierDto, { description: 'The most days first.' })
  carriers!: CarrierDto[];
}
