// Every change to every entity is recorded, unless it says otherwise here.

interface Explanation {
  /** In place of create, update or delete. */
  action?: string;
  reason?: string | null;
}

const unaudited = new Set<unknown>();
const concealed = new Map<unknown, Set<string | symbol>>();
const explanations = new WeakMap<object, Explanation>();

/** For bookkeeping whose changes tell nothing of who did what. */
export const NotAudited = (): ClassDecorator => (entity) => {
  unaudited.add(entity);
};

/** For secrets and personal data: the log shows that the field changed, and never its value. */
export const Concealed = (): PropertyDecorator => (target, field) => {
  concealed.set(target.constructor, (concealed.get(target.constructor) ?? new Set()).add(field));
};

/** What the log calls an entity. A class that is renamed after a release keeps its old name in a static `resourceName`. */
export const resourceNameOf = ({ name, resourceName }: { name: string; resourceName?: string }): string =>
  resourceName ?? name.replace(/^./, (letter) => letter.toLowerCase());

export const isAudited = (row: object): boolean => !unaudited.has(row.constructor);

export const isConcealed = (row: object, field: string): boolean => concealed.get(row.constructor)?.has(field) ?? false;

/** Says how the pending change to this row is to be recorded. */
export function auditAs<T extends object>(row: T, explanation: Explanation): T {
  explanations.set(row, explanation);
  return row;
}

export function takeExplanation(row: object): Explanation {
  const explanation = explanations.get(row);
  explanations.delete(row);
  return explanation ?? {};
}
