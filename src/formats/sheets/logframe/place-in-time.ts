import { compareEnds, type DayRange, describeRange, spanOver } from '../../../domain/days.js';
import { addsOverTime, type IndicatorKind } from '../../../domain/indicator-kind.js';
import { MAX_PERIODS, NAME_MAX } from '../../../domain/limits.js';
import { shorten } from '../../../domain/text.js';
import { checkLimit } from '../../format-error.js';
import type { StatedPeriod } from '../../reported/stated-value.js';
import type { Place } from '../../warnings.js';
import type { Calendar } from './calendar.js';
import type { FigureKind } from './headings.js';
import type { DatedFigure, ReadFigure } from './read-figures.js';
import { settleTotals, subtotalsAmong } from './totals-over-time.js';

const says = ({ reading, comment }: ReadFigure): boolean => reading.kind !== 'missing' || comment !== '';

/** Gives every target and actual its days. `totals` are those for the whole project that stand beside dated ones. */
function dateAll(figures: ReadFigure[], calendar: Calendar): { dated: DatedFigure[]; totals: ReadFigure[] } {
  const ranges = figures.map((figure) => ({ figure, range: calendar.rangeOf(figure.stage) }));
  const dated = ranges.flatMap(({ figure, range }) => (range ? [{ ...figure, range }] : []));
  const undated = ranges.flatMap(({ figure, range }) => (range || !says(figure) ? [] : [figure]));
  const hasDated = (kind: FigureKind): boolean => dated.some((figure) => figure.kind === kind && says(figure));
  const isStepwise = figures.some(({ stage }) => stage.isMilestone);
  const totals = undated.filter(
    ({ kind, stage }) => !stage.isMilestone && hasDated(kind) && (stage.isTotal || (kind === 'target' && !isStepwise)),
  );
  const open = undated.filter((figure) => !totals.includes(figure));
  if (open.length === 0) return { dated, totals };

  // One target for the time that the dated actuals cover, or one actual for the only dated target.
  const { start, end } = spanOver(dated.map(({ range }) => range));
  const isOnePeriod = new Set(dated.map(({ range }) => describeRange(range))).size === 1;
  if (start && end && !isStepwise && open.every(({ kind }) => !hasDated(kind) && (kind === 'target' || isOnePeriod))) {
    return { dated: [...dated, ...open.map((figure) => ({ ...figure, range: { start, end } }))], totals };
  }

  const stepOf = ({ stage }: ReadFigure): string =>
    stage.isMilestone && !/^(end ?line|linea final)$/i.test(stage.label) ? stage.label : '';
  const named = [...new Set(open.map(stepOf))].filter(Boolean);
  // A midline that has only an actual is progress towards the one target, and needs no period of its own.
  const needSteps = open.some((figure) => (figure.kind === 'target') === (stepOf(figure) !== '')) || named.length > 1;
  const steps = needSteps ? [...named, ...(open.some((figure) => !stepOf(figure)) ? [''] : [])] : [''];
  const assumed = calendar.assume(steps.length, isStepwise ? end : null);
  return {
    dated: [
      ...dated,
      ...open.map((figure) => ({ ...figure, range: assumed[Math.max(0, steps.indexOf(stepOf(figure)))] as DayRange })),
    ],
    totals,
  };
}

/** An indicator's periods, and notes of the totals that could not be used. */
export function placeInTime(
  figures: ReadFigure[],
  { measure, accumulation }: Omit<IndicatorKind, 'direction'>,
  calendar: Calendar,
): { periods: (StatedPeriod & { label: string | null; place: Place })[]; notes: string[] } {
  const { dated, totals } = dateAll(
    figures.filter(({ kind }) => kind !== 'baseline'),
    calendar,
  );
  const ranges = [...new Map(dated.map(({ range }) => [describeRange(range), range])).values()];
  checkLimit(ranges.length, MAX_PERIODS, 'periods for one indicator', figures[0]?.place.where ?? 'The sheet');
  const addsUp = measure === 'number' && addsOverTime(accumulation);
  const subtotals = addsUp ? subtotalsAmong(dated, ranges) : new Set<DatedFigure>();
  const counted = dated.filter((figure) => !subtotals.has(figure));
  const { lastTargets, notes } = settleTotals(
    [...totals, ...subtotals],
    counted,
    addsUp ? accumulation : 'latest',
    calendar,
  );

  const byPeriod = Map.groupBy([...counted, ...lastTargets], ({ range }) => describeRange(range));
  const periods = [...byPeriod.values()].flatMap((own) => {
    const [first] = own;
    const of = (kind: FigureKind): DatedFigure[] => own.filter((figure) => figure.kind === kind && says(figure));
    const label = (of('target')[0] ?? first)?.stage.label;
    return first
      ? [
          {
            ...first.range,
            label: label ? shorten(label, NAME_MAX) : null,
            targets: of('target'),
            actuals: of('actual'),
            place: first.place,
          },
        ]
      : [];
  });
  return { periods: periods.sort(compareEnds), notes };
}
