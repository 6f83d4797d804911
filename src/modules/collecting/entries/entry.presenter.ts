import type { DimensionCatalogue } from '../../workspace/organisations/dimensions/dimension-catalogue.js';
import { fromParts } from '../../workspace/organisations/dimensions/parts.js';
import type { EntryDto } from './entry.dto.js';
import type { Entry } from './entry.entity.js';

export const presentEntry = (entry: Entry, catalogue: DimensionCatalogue): EntryDto => ({
  ...entry,
  breakdown: fromParts(catalogue, entry.breakdown),
});
