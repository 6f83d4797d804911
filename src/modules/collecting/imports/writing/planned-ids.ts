import type { Referable } from '../../../../formats/plan.js';
import { newId, type Row } from '../../../../platform/database/stored.entity.js';

type Kind = 'result' | 'indicator' | 'activity' | 'line';

/** Turns the refs by which the parts of a plan name one another into the ids of their rows. */
export class PlannedIds {
  private readonly ids = new Map<string, string>();

  /** The id of the row that it was matched with, or a new one. */
  assign(kind: Kind, { ref }: Referable, row: Row | undefined): string {
    const id = row?.id ?? newId();
    if (ref !== undefined) this.ids.set(`${kind} ${ref}`, id);
    return id;
  }

  of(kind: Kind, ref: string | undefined): string | null {
    return ref === undefined ? null : (this.ids.get(`${kind} ${ref}`) ?? null);
  }
}
