import type { EntityClass, FilterQuery } from '@mikro-orm/postgresql';
import type { Place } from '../../../../formats/warnings.js';
import type { Row } from '../../../../platform/database/stored.entity.js';
import type { Logframe } from '../../../planning/logframes/logframe.entity.js';
import type { CategoryResolver } from './category-resolver.js';
import type { ChangeQueue } from './change-queue.js';
import type { PlannedIds } from './planned-ids.js';

/** What the steps that merge one logframe share. */
export interface MergeContext {
  queue: ChangeQueue;
  dimensions: CategoryResolver;
  /** The user or API key that sent the file. */
  authorId: string;
  logframe: Logframe;
  /** The logframe was made by this import, so there is nothing to look up. */
  isNew: boolean;
  ids: PlannedIds;
  place: Place;
}

export const storedRows = <T extends Row>(
  { queue, isNew }: MergeContext,
  entity: EntityClass<T>,
  where: FilterQuery<NoInfer<T>>,
): Promise<T[]> => (isNew ? Promise.resolve([]) : queue.read(entity, where));
