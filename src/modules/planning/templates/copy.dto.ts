import { TITLE_MAX } from '../../../domain/limits.js';
import { Flag, Id, PlainText, WholeNumber } from '../../../platform/http/fields.js';

export class CopyLogframeDto {
  @Id({ description: 'A logframe of the same organisation that you may read.' })
  sourceLogframeId!: string;

  @PlainText({
    optional: true,
    min: 1,
    max: TITLE_MAX,
    example: 'Phase 2',
    description: 'By default the name of the source.',
  })
  name?: string;

  @WholeNumber({ min: -100, max: 100, default: 0, description: 'Moves every date by this many years.' })
  shiftYears: number = 0;

  @Flag({ default: true, description: 'With `false`, baselines and targets are left empty and budget lines are zero.' })
  withTargets: boolean = true;
}
