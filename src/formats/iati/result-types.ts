/** IATI's codelist of result types. */
export const LEVELS_BY_TYPE = new Map<string, 'output' | 'outcome' | 'impact' | 'other'>([
  ['1', 'output'],
  ['2', 'outcome'],
  ['3', 'impact'],
  ['9', 'other'],
]);
