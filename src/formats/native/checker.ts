import type { Day } from '../../domain/days.js';
import { findRepeatedName } from '../../domain/text.js';
import { FormatError } from '../format-error.js';
import type { Place } from '../warnings.js';

/** The records may have been edited, so every link and rule between them is checked. */
export class Checker {
  constructor(private readonly place: Place) {}

  fail(message: string): never {
    throw new FormatError('malformed_file', `${this.place.where}: ${message}.`);
  }

  byRef<T extends { ref: string }>(records: T[], kind: string): Map<string, T> {
    const repeated = findRepeatedName(records.map(({ ref }) => ref));
    if (repeated) this.fail(`the ref ${repeated} is given to more than one ${kind}`);
    return new Map(records.map((record) => [record.ref, record]));
  }

  under<T>(records: T[], refOf: (record: T) => string | null, owners: Map<string, unknown>): (ref: string) => T[] {
    const groups = Map.groupBy(records, refOf);
    const orphan = [...groups.keys()].find((ref) => ref !== null && !owners.has(ref));
    if (orphan) this.fail(`something refers to ${orphan}, which is not there`);
    return (ref) => groups.get(ref) ?? [];
  }

  inOrder(spans: { start: Day | null; end: Day | null }[]): void {
    const reversed = spans.find(({ start, end }) => start && end && end < start);
    if (reversed) this.fail(`something ends on ${String(reversed.end)}, before it starts`);
  }
}
