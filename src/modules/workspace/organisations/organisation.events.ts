import type { DimensionCatalogue } from './dimensions/dimension-catalogue.js';
import type { Dimension } from './dimensions/dimension.entity.js';
import type { CategoryChanges } from './dimensions/regroup-parts.js';

/** An organisation, or one project of it, is about to be deleted or put in the trash. */
export class ScopeRemoving {
  constructor(readonly scope: { organisationId: string; projectId?: string }) {}
}

/** Categories are about to be merged, or to go from a dimension, perhaps with the dimension itself. */
export class CategoriesChanging {
  constructor(
    readonly organisationId: string,
    readonly changes: CategoryChanges,
    readonly confirm: boolean,
  ) {}
}

/** A dimension's `overlapping` is being turned on or off. Both arguments hold the new state. */
export class OverlapChanging {
  constructor(
    readonly dimension: Dimension,
    readonly catalogue: DimensionCatalogue,
  ) {}
}

/** A person or an API key may have lost a permission somewhere in the organisation. */
export class AccessNarrowed {
  constructor(readonly organisationId: string) {}
}

/** A person or an API key is about to gain a permission, perhaps one that they once had. */
export class AccessWidening {
  constructor(readonly organisationId: string) {}
}

/** Someone is ceasing to be an admin, so the access that they handed out must go too. */
export class AdminRoleEnding {
  constructor(
    readonly organisationId: string,
    readonly userId: string,
  ) {}
}
