import { foldName } from '../../../domain/text.js';
import type { FieldError } from '../../../platform/http/problem.js';
import type { SavedEntryDto } from './entry.dto.js';
import type { Entry } from './entry.entity.js';

type Total = Pick<SavedEntryDto, 'periodId' | 'site'>;

const placeOf = ({ periodId, site }: Total): string => `${String(periodId)} ${foldName(site ?? '')}`;

/**
 * Where the sender has not seen what is stored now: an entry has changed, or a period and site that they take for
 * empty has its figure. `totals` are the stored entries that name the periods of the new ones.
 */
export function saveClashes(
  items: readonly SavedEntryDto[],
  stored: ReadonlyMap<string, Entry>,
  totals: readonly Total[],
): FieldError[] {
  const taken = new Set(totals.map(placeOf));
  return items.flatMap((item, index) => {
    if (item.id === undefined) {
      if (!item.periodId) return [];
      const isTaken = taken.has(placeOf(item));
      taken.add(placeOf(item));
      return isTaken ? [{ field: `entries[${index}].periodId`, message: 'has a figure for this site already' }] : [];
    }
    const version = stored.get(item.id)?.version;
    return item.version === undefined || item.version === version
      ? []
      : [{ field: `entries[${index}].version`, message: `is now ${String(version)}` }];
  });
}
