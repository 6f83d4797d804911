import { type Pair, type Status, statusOf } from '../../../domain/arithmetic/achievement.js';
import { FLAGS, type ProgressFlag } from '../../../domain/arithmetic/flags.js';
import { hasUncomparedActuals } from '../../../domain/arithmetic/indicator-progress.js';
import {
  type Contribution,
  isUnpoolable,
  rollUp,
  rollUpCompared,
  shareOf,
  sharesUnit,
} from '../../../domain/arithmetic/roll-up.js';
import { MISSING } from '../../../domain/arithmetic/tally.js';
import { Exact, roundPercent } from '../../../domain/exact.js';
import type { IndicatorKind } from '../../../domain/indicator-kind.js';
import type { LibraryIndicator } from '../../planning/library/library-indicator.entity.js';
import { DEFAULT_TOLERANCE } from '../../planning/logframes/logframe.entity.js';
import { type Horizons, presentHorizons, rowName } from '../progress/progress.presenter.js';
import type { PortfolioCategoryDto, PortfolioItemDto } from './portfolio.dto.js';
import type { VisibleLogframe } from './visible-logframes.js';

/** An indicator, or one category of it, worked out over time. */
interface Member {
  baseline: number | null;
  progress: Horizons & { status: Status };
}

export interface Linked extends Member {
  id: string;
  unit: string | null;
  logframe: VisibleLogframe;
  progress: Member['progress'] & { flags: ProgressFlag[] };
  categories: Member['progress'][];
}

const HORIZONS = ['toDate', 'overall', 'range'] as const;

const NOTHING = { target: null, actual: MISSING, compared: { target: null, actual: MISSING } };

function rolledUp(kind: IndicatorKind, members: readonly Member[], withRange: boolean): Horizons & { status: Status } {
  const parts = (horizon: (typeof HORIZONS)[number]): (Contribution & { compared: Pair })[] =>
    members.map(({ baseline, progress }) => ({
      ...(progress[horizon] ?? NOTHING),
      baseline: baseline === null ? null : new Exact(baseline),
    }));
  const toDate = rollUpCompared(kind, parts('toDate'));
  const isDue = members.some(({ progress }) => progress.status !== 'not_due');
  return {
    toDate,
    overall: rollUp(kind, parts('overall')),
    range: withRange ? rollUpCompared(kind, parts('range')) : undefined,
    status: statusOf(kind, isDue, toDate, DEFAULT_TOLERANCE),
  };
}

function presentCategories(
  kind: IndicatorKind,
  names: string[],
  linked: Linked[],
  withRange: boolean,
): PortfolioCategoryDto[] {
  return Array.from({ length: names.length + 1 }, (_, row) => {
    const members = linked
      .flatMap(({ categories }) => categories[row] ?? [])
      .map((progress) => ({ baseline: null, progress }));
    const whole = rolledUp(kind, members, withRange);
    return { ...rowName(names, row), ...presentHorizons(kind.measure, whole), status: whole.status };
  });
}

const projectsOf = (logframes: readonly VisibleLogframe[]): { projectId: string; name: string }[] =>
  Array.from(new Map(logframes.map(({ projectId, projectName }) => [projectId, projectName])), ([projectId, name]) => ({
    projectId,
    name,
  }));

export function presentPortfolioItem(
  standard: LibraryIndicator,
  { linked: all, unlinked }: { linked: Linked[]; unlinked: VisibleLogframe[] },
  { categoryNames, withRange }: { categoryNames?: string[]; withRange: boolean },
): PortfolioItemDto {
  const { id, code, name, measure, accumulation, direction, per, unit } = standard;
  const kind = { measure, accumulation, direction, per };
  const isInUnit = sharesUnit(
    standard,
    all.map((indicator) => indicator.unit),
  );
  const linked = all.filter((indicator) => isInUnit(indicator.unit));
  const whole = rolledUp(kind, linked, withRange);
  const unpooled = HORIZONS.filter((horizon) => whole[horizon]?.actual.doubts.includes('cannot_pool'));
  const isLeftOut = ({ unit: own, progress }: Linked): boolean =>
    !isInUnit(own) || unpooled.some((horizon) => isUnpoolable((progress[horizon] ?? NOTHING).actual));
  const notPooled = projectsOf(all.filter(isLeftOut).map(({ logframe }) => logframe));
  const projects = Array.from(
    Map.groupBy(linked, ({ logframe }) => logframe.projectId),
    ([projectId, own]) => {
      const figures = rolledUp(kind, own, withRange);
      return {
        projectId,
        name: own[0]?.logframe.projectName ?? '',
        indicatorIds: own.map((indicator) => indicator.id),
        ...presentHorizons(measure, figures),
        share: roundPercent(shareOf(measure, figures.overall.actual, whole.overall.actual)),
      };
    },
  );
  const raised: Partial<Record<ProgressFlag, boolean>> = {
    mixed_units: linked.length < all.length,
    uncompared_actuals: hasUncomparedActuals(whole.toDate),
    unweighted: whole.overall.actual.doubts.includes('unweighted'),
  };
  return {
    libraryIndicatorId: id,
    ...{ code, name, unit, ...kind },
    ...presentHorizons(measure, whole),
    status: whole.status,
    flags: FLAGS.filter((flag) =>
      flag === 'cannot_pool'
        ? unpooled.length > 0
        : raised[flag] === true || linked.some(({ progress }) => progress.flags.includes(flag)),
    ),
    projects,
    notPooled,
    notReported: projects.filter(
      ({ projectId, toDate }) =>
        toDate.target !== null && toDate.actual === null && !notPooled.some((other) => other.projectId === projectId),
    ),
    notLinked: projectsOf(unlinked),
    categories: categoryNames && presentCategories(kind, categoryNames, linked, withRange),
  };
}
