import { runsAheadOfResults, type Spending, spendingOf } from '../../../domain/arithmetic/spending.js';
import type { Day } from '../../../domain/days.js';
import { roundPercent } from '../../../domain/exact.js';
import { toMoney } from '../../../domain/money.js';
import { foldName } from '../../../domain/text.js';
import type { Logframe } from '../../planning/logframes/logframe.entity.js';
import type { ResultProgressDto } from '../progress/progress.dto.js';
import type { BudgetDto, CurrencyAmountsDto, ResultSpendingDto, SpendingDto } from './budget.dto.js';
import type { LineRow } from './spending-reader.js';

export interface BudgetFacts {
  logframe: Pick<Logframe, 'currency' | 'tolerance'>;
  asOf: Day;
  lines: LineRow[];
  /** In tree order. */
  results: ResultProgressDto[];
  activities: { id: string; name: string }[];
}

const UNASSIGNED = 'Unassigned';

function showSpending(
  { planned, spent, remaining, percentSpent, percentElapsed, flags }: Spending,
  currency: string,
): SpendingDto {
  return {
    planned: toMoney(planned, currency),
    spent: toMoney(spent, currency),
    remaining: toMoney(remaining, currency),
    percentSpent: roundPercent(percentSpent),
    percentElapsed: roundPercent(percentElapsed),
    flags,
  };
}

/** Amounts are never added across currencies. */
export const presentByCurrency = (lines: readonly LineRow[], asOf: Day): CurrencyAmountsDto[] =>
  [...Map.groupBy(lines, ({ currency }) => currency)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([currency, same]) => ({ currency, ...showSpending(spendingOf(same, asOf), currency) }));

function showResults(
  { logframe: { currency, tolerance }, asOf, results }: BudgetFacts,
  lines: LineRow[],
): ResultSpendingDto[] {
  const own = Map.groupBy(lines, ({ resultId }) => resultId);
  const children = Map.groupBy(results, ({ parentId }) => parentId);
  const underneath = (id: string): LineRow[] => [
    ...(own.get(id) ?? []),
    ...(children.get(id) ?? []).flatMap((child) => underneath(child.id)),
  ];
  const show = (some: LineRow[], score: number | null): SpendingDto => {
    const spending = spendingOf(some, asOf);
    if (runsAheadOfResults(spending, score, tolerance)) spending.flags.push('ahead_of_results');
    return showSpending(spending, currency);
  };
  return [...results, { id: null, name: UNASSIGNED, score: null, contribution: null }].map(
    ({ id, name, ...figures }) => {
      const [score, direct] = [figures.score ?? figures.contribution, own.get(id) ?? []];
      return {
        resultId: id,
        name,
        score,
        ...show(direct, score),
        withChildren: show(id === null ? direct : underneath(id), score),
      };
    },
  );
}

export function presentBudget(facts: BudgetFacts): BudgetDto {
  const {
    logframe: { currency },
    asOf,
    activities,
  } = facts;
  const lines = facts.lines.filter((line) => line.currency === currency);
  const show = (some: LineRow[] = []): SpendingDto => showSpending(spendingOf(some, asOf), currency);
  const byActivity = Map.groupBy(lines, ({ activityId }) => activityId);
  const byCategory = Map.groupBy(lines, ({ category }) => category && foldName(category));
  const categories = [...byCategory]
    .filter(([key]) => key !== null)
    .map(([, same]) => ({ category: same[0]?.category ?? null, same }));
  return {
    asOf,
    currency,
    ...show(lines),
    byResult: showResults(facts, lines),
    byActivity: [...activities, { id: null, name: UNASSIGNED }].map(({ id, name }) => ({
      activityId: id,
      name,
      ...show(byActivity.get(id)),
    })),
    byCategory: [...categories, { category: null, same: byCategory.get(null) }].map(({ category, same }) => ({
      category,
      name: category ?? UNASSIGNED,
      ...show(same),
    })),
    byLine: [
      ...lines
        .filter(({ id }) => id !== null)
        .map((line) => ({ budgetLineId: line.id, name: line.name ?? '', ...show([line]) })),
      { budgetLineId: null, name: UNASSIGNED, ...show(lines.filter(({ id }) => id === null)) },
    ],
    unconverted: presentByCurrency(
      facts.lines.filter((line) => line.currency !== currency),
      asOf,
    ),
  };
}
