/** An organisation, or one project of it, is about to be deleted or put in the trash. */
export class ScopeRemoving {
  constructor(readonly scope: { organisationId: string; projectId?: string }) {}
}

/** Categories are about to go from a dimension, perhaps with the dimension itself. */
export class CategoriesRemoving {
  constructor(
    readonly organisationId: string,
    readonly categoryIds: string[],
    readonly confirm: boolean,
  ) {}
}

/** Someone is ceasing to be an admin, so the access that they handed out must go too. */
export class AdminRoleEnding {
  constructor(
    readonly organisationId: string,
    readonly userId: string,
  ) {}
}
