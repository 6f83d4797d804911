import { Flag, Id, ListOf, PlainTextList } from '../../../../platform/http/fields.js';

class IndicatorSplitsDto {
  @Id()
  indicatorId!: string;

  @PlainTextList({ max: 1000, example: ['Sex'], description: 'The dimensions that its entries or targets name.' })
  dimensions!: string[];

  @Flag({ example: false, description: 'Whether any of its entries is for a site.' })
  hasSites!: boolean;
}

export class SplitsDto {
  @ListOf(IndicatorSplitsDto, { description: 'An indicator with no breakdown and no site is left out.' })
  indicators!: IndicatorSplitsDto[];
}
