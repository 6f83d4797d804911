import type { Part } from '../../../../domain/arithmetic/figures.js';
import { type Day, type DayRange, describeRange } from '../../../../domain/days.js';
import { addsOverTime } from '../../../../domain/indicator-kind.js';
import { periodsFault } from '../../../../domain/period-rules.js';
import { FIGURE_FIELDS } from '../../../../formats/categories.js';
import type { PlannedEntry, PlannedPeriod } from '../../../../formats/plan.js';
import type { Place } from '../../../../formats/warnings.js';
import type { Indicator } from '../../../planning/indicators/indicator.entity.js';
import { Period } from '../../../planning/indicators/periods/period.entity.js';
import { approvedOnArrival, SUBMITTED } from '../../../planning/logframes/review/review-rules.js';
import { Entry } from '../../entries/entry.entity.js';
import { digest, matchByMarks, unmatched } from './matching.js';
import type { MergeContext } from './merge-context.js';
import { importedRow, isEdited, isUntouched, merge, type Values } from './three-way.js';

/** A target and its parts belong together, so an edit to one holds both. */
const TARGET_FIELDS = ['target', 'targetBreakdown'];

function periodMarks(period: PlannedPeriod): string[] {
  const days = describeRange(period);
  return period.targetBreakdown?.length ? [days, digest(days, period.targetBreakdown)] : [days];
}

function periodValues(
  { dimensions }: MergeContext,
  { originalTarget, targetBreakdown = [], ...fields }: PlannedPeriod,
  marks: string[],
  row?: Period,
): Values<Period> {
  // The same parts as last time keep any names that their categories have been given since.
  const noted = row?.imported?.marks[1] === marks[1] && (row?.imported?.values.targetBreakdown as Part[] | undefined);
  return { ...fields, targetBreakdown: noted || dimensions.toParts(targetBreakdown) };
}

/** Merges an indicator's periods. Returns those that it then has, and the imported ones that the file no longer has. */
export function mergePeriods(
  context: MergeContext,
  indicator: Indicator,
  planned: PlannedPeriod[],
  stored: Period[],
  place: Place,
): { present: Period[]; gone: Period[] } {
  const { queue, logframe } = context;
  const marked = planned.map((period) => ({ period, marks: periodMarks(period) }));
  const matches = matchByMarks(marked, stored);
  const gone = unmatched(stored, matches);
  const staying = stored.filter((row) => !gone.includes(row) || !isUntouched(row));
  // Among themselves the file's periods are known to fit, so the slow check is needed only when people have had a hand.
  const fitTogether =
    periodsFault(indicator, [
      ...staying,
      ...marked.filter((item) => !matches.has(item)).map(({ period }) => period),
    ]) === null;

  for (const item of marked) {
    const { period, marks } = item;
    const [row, here] = [matches.get(item), place.within(`period ${describeRange(period)}`)];
    const fault = row || fitTogether ? null : periodsFault(indicator, [...staying, period]);
    if (row) {
      const held = TARGET_FIELDS.some((field) => isEdited(row, field)) ? TARGET_FIELDS : [];
      merge(queue, row, periodValues(context, period, marks, row), here, { marks, held });
    } else if (fault) {
      here.warn(
        'period_skipped',
        `It was left out, with its target (${period.target ?? period.targetText ?? 'none'}), since it ${fault}.`,
      );
    } else {
      const fixed = {
        logframeId: logframe.id,
        indicatorId: indicator.id,
        originalTarget: period.originalTarget ?? null,
      };
      staying.push(queue.insert(importedRow(new Period(), fixed, periodValues(context, period, marks), marks)));
    }
  }
  return { present: staying, gone };
}

/** A total and its parts belong together, so an edit to one of these holds them all. */
const REPORTED_FIELDS = ['date', ...FIGURE_FIELDS, 'text', 'site', 'breakdown', 'nil', 'periodId'];

/** Merges an indicator's entries. Returns the imported ones that the file no longer has. */
export function mergeEntries(
  context: MergeContext,
  indicator: Indicator,
  planned: PlannedEntry[],
  stored: Entry[],
  periods: Period[],
  place: Place,
): Entry[] {
  const { queue, logframe, dimensions, authorId } = context;
  // A period whose days were edited is still known by those that the file gave it.
  const byDays = new Map([
    ...periods.map((period) => [period.imported?.marks[0], period] as const),
    ...periods.map((period) => [describeRange(period), period] as const),
  ]);
  const idOf = (period: DayRange, date: Day): string | null => {
    const found = byDays.get(describeRange(period));
    return found && found.start <= date && date <= found.end ? found.id : null;
  };
  const marked = planned.map(({ key, period, namesPeriod, date, isDatedToday, ...figures }) => ({
    period,
    namesPeriod,
    periodId: namesPeriod ? idOf(period, date) : null,
    date,
    isDatedToday,
    figures,
    marks: [digest(key, figures), digest(key)],
  }));
  const matches = matchByMarks(marked, stored);
  const gone = unmatched(stored, matches);
  const peoplesOwn = [...stored.filter(({ imported }) => !imported), ...gone.filter((row) => !isUntouched(row))].filter(
    ({ status }) => status !== 'returned',
  );

  for (const item of marked) {
    const { period, periodId, date, isDatedToday, figures, marks } = item;
    const row = matches.get(item);
    const here = place.within(`actual for ${describeRange(period)}`);
    if (item.namesPeriod && periodId === null) {
      here.warn(
        'period_skipped',
        'It was left out with its period, since it would be added to the figures that it covers.',
      );
      continue;
    }
    // The same figures as last time: the entry keeps its date, and any names that its categories have been given since.
    if (row?.imported?.marks[0] === marks[0] && (row?.imported?.values.periodId ?? null) === periodId) continue;
    const values = {
      numerator: null,
      denominator: null,
      ...figures,
      nil: figures.nil ?? false,
      date,
      periodId,
      breakdown: dimensions.toParts(figures.breakdown),
    };
    if (row) {
      if (isDatedToday) values.date = row.imported?.values.date as Day;
      merge(queue, row, values, here, {
        marks,
        held: REPORTED_FIELDS.some((field) => isEdited(row, field)) ? REPORTED_FIELDS : [],
      });
      continue;
    }
    // What an organisation publishes is often the very figure that its people have typed in.
    const mayCountTwice =
      addsOverTime(indicator.accumulation) &&
      !figures.nil &&
      peoplesOwn.some((own) => own.date >= period.start && own.date <= period.end);
    if (mayCountTwice)
      here.warn(
        'awaits_review',
        'People have recorded their own entries for this period. So that nothing counts twice, this one awaits review.',
      );
    const state = { ...approvedOnArrival(authorId), ...(mayCountTwice && SUBMITTED) };
    queue.insert(
      importedRow(new Entry(), { logframeId: logframe.id, indicatorId: indicator.id, ...state }, values, marks),
    );
  }
  return gone;
}
