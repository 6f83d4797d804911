import type { Indicator } from './indicator.entity.js';

/** An indicator's definition, such as its measure or formula, is about to change, and with it the meaning of its entries. */
export class IndicatorRedefining {
  constructor(
    readonly indicator: Indicator,
    readonly confirm: boolean,
  ) {}
}
