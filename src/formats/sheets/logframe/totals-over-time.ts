import { isDeepStrictEqual } from 'node:util';
import { compareEnds, type DayRange, describeRange, findOverlap, isInside, spanOver } from '../../../domain/days.js';
import { Exact, isFigure, sum } from '../../../domain/exact.js';
import type { Accumulation } from '../../../domain/indicator-kind.js';
import { collapseSpaces, shorten } from '../../../domain/text.js';
import { inWords } from '../../reported/stated-value.js';
import type { Calendar } from './calendar.js';
import type { FigureKind } from './headings.js';
import { type DatedFigure, numbersIn, type ReadFigure } from './read-figures.js';
import { saysWhen } from './stages.js';

// A figure for a year beside its quarters, or for the whole project beside its years, must not count a second time.

/** What each time comes to for whatever `total` is about: its own figure, or else that of its places together. */
function stepsOf(total: ReadFigure, times: ReadFigure[][]): number[] {
  return times.flatMap((figures) => {
    const alike = figures.filter(({ categories }) => isDeepStrictEqual(categories, total.categories));
    const own = numbersIn(alike.filter(({ site }) => site === total.site)).slice(-1);
    const places = total.site === null ? numbersIn(alike) : [];
    return own.length > 0 || places.length === 0 ? own : sum(places).toNumber();
  });
}

/** What the totals show of the figures that they cover: that those add up, or are levels. Null if they show neither. */
export function accumulationShown(figures: ReadFigure[], kind: FigureKind): 'sum' | 'latest' | null {
  const own = figures.filter((figure) => figure.kind === kind && figure.categories.length === 0);
  for (const total of own) {
    const { range } = total.stage;
    const covers = ({ stage }: ReadFigure): boolean =>
      range ? stage.range !== undefined && isInside(stage.range, range) : !saysWhen(total.stage) && saysWhen(stage);
    const [value] = numbersIn([total]);
    const steps = stepsOf(total, [
      ...Map.groupBy(own.filter(covers), ({ stage }) => stage.label || stage.range?.end).values(),
    ]);
    if (value === undefined || steps.length < 2) continue;
    const [addsUp, isLast] = [sum(steps).eq(value), steps.at(-1) === value];
    if (addsUp !== isLast) return addsUp ? 'sum' : 'latest';
  }
  return null;
}

/** The dated figures that cover others of their kind. */
export function subtotalsAmong(dated: DatedFigure[], ranges: DayRange[]): Set<DatedFigure> {
  const numbered = findOverlap(ranges) ? dated.filter(({ reading }) => reading.kind === 'number') : [];
  return new Set(
    dated.filter(({ kind, range }) => numbered.some((part) => part.kind === kind && isInside(part.range, range))),
  );
}

type TotalFigure = ReadFigure & { range?: DayRange };

const innerFirst = ({ range: a }: TotalFigure, { range: b }: TotalFigure): number =>
  a && b ? compareEnds(a, b) : Number(!a) - Number(!b);

/** What a target for a year or the whole project leaves for the time after those inside it, if there is any. */
function restOf(total: TotalFigure, left: Exact, targeted: DatedFigure[], calendar: Calendar): DatedFigure | null {
  const range = calendar.restAfter(spanOver(targeted.map((figure) => figure.range)).end, total.range?.end);
  const value = left.toNumber();
  if (!range || total.reading.kind !== 'number' || !isFigure(value)) return null;
  const stage = { label: `Rest of ${total.range ? total.stage.label : 'the project'}` };
  return { ...total, range, stage, written: left.toFixed(), reading: { ...total.reading, value } };
}

/** Nothing comes of a total that follows from what is counted. Any other becomes a last target, or a note. */
export function settleTotals(
  totals: TotalFigure[],
  counted: DatedFigure[],
  accumulation: Accumulation,
  calendar: Calendar,
): { lastTargets: DatedFigure[]; notes: string[] } {
  const rests: { of: DayRange | undefined; rest: DatedFigure }[] = [];
  const notes: string[] = [];
  const said = totals.filter(({ reading }) => reading.kind !== 'missing');
  for (const total of said.sort(innerFirst)) {
    const { kind, range, stage, written, place } = total;
    const isCovered = (other: DayRange): boolean => !range || isInside(other, range);
    // What a year has left over is a part of the project's target too.
    const covered = [...counted, ...rests.flatMap(({ of, rest }) => (of && isCovered(of) ? rest : []))]
      .filter((step) => step.kind === kind && step.reading.kind !== 'missing' && isCovered(step.range))
      .sort((a, b) => compareEnds(a.range, b.range));
    const times = [...Map.groupBy(covered, (step) => describeRange(step.range)).values()];
    const steps = stepsOf(total, times);
    // A period may have its figure only in words, or only in parts.
    const isComplete = steps.length === times.length;
    const adds = accumulation === 'sum' || (accumulation === 'running' && kind === 'actual');
    const reached = sum(adds ? steps : steps.slice(-1));
    const [value] = numbersIn([total]);
    if (value !== undefined && reached.eq(value)) continue;

    const goesFurther = isComplete && kind === 'target' && value !== undefined && (!adds || reached.lt(value));
    const rest = goesFurther && restOf(total, new Exact(value).minus(adds ? reached : 0), covered, calendar);
    if (rest) {
      rests.push({ of: range, rest });
      continue;
    }
    const cause =
      goesFurther && !range
        ? 'is a target for the whole project, beyond those of its periods. It is kept in the description; to make it count, set the end option to a day after those periods'
        : `is a total, but the periods beside it ${isComplete ? `come to ${reached.toFixed()}` : 'do not show how it is made up'}. They count, and it is kept in the description`;
    place.warn('total_set_aside', `"${shorten(written, 100)}" ${cause}.`);
    notes.push(`${collapseSpaces(`Total ${kind} ${stage.label}`)}: ${inWords(total)}`);
  }
  return { lastTargets: rests.map(({ rest }) => rest), notes };
}
