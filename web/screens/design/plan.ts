import type { Schemas } from '../../api/types.js';

export type Result = Schemas['ResultDto'];
export type Indicator = Schemas['IndicatorDto'];

/** All that the tree is drawn from, and that its forms offer. */
export interface Plan {
  logframeId: string;
  levels: string[];
  results: Result[];
  indicators: Indicator[];
  library: Schemas['LibraryIndicatorDto'][];
}

export const levelsUnder = ({ levels }: Plan, parent?: Result): string[] =>
  levels.slice(parent ? levels.indexOf(parent.level) + 1 : 0);
