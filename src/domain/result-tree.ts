export interface TreeNode {
  id: string;
  parentId: string | null;
}

/** The nodes under `parentId`, each followed by its own. Siblings keep the order that they are given in. */
export function inTreeOrder<Node extends TreeNode>(nodes: readonly Node[], parentId: string | null = null): Node[] {
  const children = Map.groupBy(nodes, (node) => node.parentId);
  const under = (id: string | null): Node[] => (children.get(id) ?? []).flatMap((node) => [node, ...under(node.id)]);
  return under(parentId);
}
