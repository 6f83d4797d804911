import { type Comparison, judge } from '../../../domain/arithmetic/achievement.js';
import type { CategoryActuals } from '../../../domain/arithmetic/breakdown.js';
import { FLAGS, type IndicatorProgress } from '../../../domain/arithmetic/indicator-progress.js';
import { combineActuals, isUnpoolable, rollUp, shareOf } from '../../../domain/arithmetic/roll-up.js';
import { type Actual, MISSING } from '../../../domain/arithmetic/tally.js';
import { Exact, roundPercent } from '../../../domain/exact.js';
import type { IndicatorKind, Measure } from '../../../domain/indicator-kind.js';
import type { LibraryIndicator } from '../../planning/library/library-indicator.entity.js';
import { DEFAULT_TOLERANCE } from '../../planning/logframes/logframe.entity.js';
import type { Dimension } from '../../workspace/organisations/dimensions/dimension.entity.js';
import { presentCategory, presentComparison } from '../progress/progress.presenter.js';
import type { PortfolioCategoryDto, PortfolioItemDto } from './portfolio.dto.js';
import type { VisibleLogframe } from './visible-logframes.js';

/** A linked indicator, worked out over time. */
export interface Linked {
  id: string;
  baseline: number | null;
  logframe: VisibleLogframe;
  progress: Pick<IndicatorProgress<unknown>, 'toDate' | 'overall' | 'status' | 'flags'>;
  categories: CategoryActuals[];
}

const HORIZONS = ['toDate', 'overall'] as const;

const rolledUp = (kind: IndicatorKind, linked: Linked[], horizon: (typeof HORIZONS)[number]): Comparison =>
  rollUp(
    kind,
    linked.map(({ baseline, progress }) => ({
      ...progress[horizon],
      baseline: baseline === null ? null : new Exact(baseline),
    })),
  );

function showCategories(measure: Measure, dimension: Dimension, linked: Linked[]): PortfolioCategoryDto[] {
  return [...dimension.categories.map(({ id }) => id), null].map((categoryId, index) => {
    const combined = (horizon: (typeof HORIZONS)[number]): Actual =>
      combineActuals(
        measure,
        linked.map(({ categories }) => categories[index]?.[horizon] ?? MISSING),
      );
    return presentCategory(measure, dimension, [], {
      categoryId,
      periods: [],
      toDate: combined('toDate'),
      overall: combined('overall'),
    });
  });
}

export function presentPortfolioItem(
  standard: LibraryIndicator,
  linked: Linked[],
  dimension?: Dimension,
): PortfolioItemDto {
  const { id, code, name, measure, accumulation, direction, unit } = standard;
  const kind = { measure, accumulation, direction };
  const whole = { toDate: rolledUp(kind, linked, 'toDate'), overall: rolledUp(kind, linked, 'overall') };
  const unpooled = HORIZONS.filter((horizon) => whole[horizon].actual.cannotPool);
  const projects = Array.from(
    Map.groupBy(linked, ({ logframe }) => logframe.projectId),
    ([projectId, own]) => {
      const overall = rolledUp(kind, own, 'overall');
      return {
        projectId,
        name: own[0]?.logframe.projectName ?? '',
        indicatorIds: own.map((indicator) => indicator.id),
        toDate: presentComparison(measure, rolledUp(kind, own, 'toDate')),
        overall: presentComparison(measure, overall),
        share: roundPercent(shareOf(measure, overall.actual, whole.overall.actual)),
        isLeftOut: own.some(({ progress }) => unpooled.some((horizon) => isUnpoolable(progress[horizon].actual))),
      };
    },
  );
  const isDue = linked.some(({ progress }) => progress.status !== 'not_due');
  return {
    libraryIndicatorId: id,
    ...{ code, name, unit, ...kind },
    status:
      measure === 'qualitative'
        ? 'not_measured'
        : isDue
          ? judge(direction, whole.toDate, DEFAULT_TOLERANCE)
          : 'not_due',
    flags: FLAGS.filter((flag) =>
      flag === 'cannot_pool' ? unpooled.length > 0 : linked.some(({ progress }) => progress.flags.includes(flag)),
    ),
    toDate: presentComparison(measure, whole.toDate),
    overall: presentComparison(measure, whole.overall),
    projects,
    notPooled: projects.filter(({ isLeftOut }) => isLeftOut),
    notReported: projects.filter(
      ({ toDate, isLeftOut }) => toDate.target !== null && toDate.actual === null && !isLeftOut,
    ),
    categories: dimension && showCategories(measure, dimension, linked),
  };
}
