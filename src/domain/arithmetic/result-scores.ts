import { type Exact, percentOf, sum } from '../exact.js';

interface Weighted {
  id: string;
  parentId: string | null;
  weight: number;
}

export interface ResultScore {
  /** The mean over its own scoring indicators. */
  score: Exact | null;
  /** The weighted mean over its children. */
  contribution: Exact | null;
  /** The percentage of its children's weight that had a figure. */
  coverage: Exact | null;
}

export function resultScores(
  results: readonly Weighted[],
  indicators: readonly { resultId: string; score: Exact | null }[],
): Map<string, ResultScore> {
  const children = Map.groupBy(results, ({ parentId }) => parentId);
  const own = Map.groupBy(indicators, ({ resultId }) => resultId);
  const scores = new Map<string, ResultScore>();

  const visit = ({ id }: Weighted): ResultScore => {
    const scoring = own.get(id)?.flatMap(({ score }) => score ?? []) ?? [];
    const below = children.get(id) ?? [];
    // A child with no figure is left out, not counted as zero.
    const figured = below.flatMap((child) => {
      const { score, contribution } = visit(child);
      const figure = score ?? contribution;
      return figure === null ? [] : [{ figure, weight: child.weight }];
    });
    const [weight, allWeight] = [sum(figured.map((child) => child.weight)), sum(below.map((child) => child.weight))];
    const result = {
      score: scoring.length > 0 ? sum(scoring).div(scoring.length) : null,
      contribution: weight.isZero() ? null : sum(figured.map((child) => child.figure.times(child.weight))).div(weight),
      coverage: allWeight.isZero() ? null : percentOf(weight, allWeight),
    };
    scores.set(id, result);
    return result;
  };

  for (const root of children.get(null) ?? []) visit(root);
  return scores;
}
