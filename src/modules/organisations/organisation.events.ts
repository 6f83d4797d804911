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
