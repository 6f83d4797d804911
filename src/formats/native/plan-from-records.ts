import type { Day } from '../../domain/days.js';
import { overshoots, sum } from '../../domain/exact.js';
import { type Formula, formulaGraphFault, operandsFault, OPERATIONS } from '../../domain/formula.js';
import { MAX_INDICATORS, MAX_LEVELS, NAME_MAX } from '../../domain/limits.js';
import { toMoney } from '../../domain/money.js';
import { periodsFault } from '../../domain/period-rules.js';
import { toRichText } from '../../domain/rich-text.js';
import { findRepeatedName, foldName } from '../../domain/text.js';
import { parseCategories } from '../categories.js';
import { checkLimit, FormatError } from '../format-error.js';
import type { PlannedEntry, PlannedIndicator, PlannedProject } from '../plan.js';
import type { Place } from '../warnings.js';
import { type LogframeRecords, type RecordOf, splitLevels } from './logframe-records.js';

const rich = (text: string | null): string | null => (text && toRichText(text)) || null;

/** The records may have been edited, so every link and rule between them is checked. */
class Checker {
  constructor(private readonly place: Place) {}

  fail(message: string): never {
    throw new FormatError('malformed_file', `${this.place.where}: ${message}.`);
  }

  byRef<T extends { ref: string }>(records: T[], kind: string): Map<string, T> {
    const repeated = findRepeatedName(records.map(({ ref }) => ref));
    if (repeated) this.fail(`the ref ${repeated} is given to more than one ${kind}`);
    return new Map(records.map((record) => [record.ref, record]));
  }

  under<T>(records: T[], refOf: (record: T) => string | null, owners: Map<string, unknown>): (ref: string) => T[] {
    const groups = Map.groupBy(records, refOf);
    const orphan = [...groups.keys()].find((ref) => ref !== null && !owners.has(ref));
    if (orphan) this.fail(`something refers to ${orphan}, which is not there`);
    return (ref) => groups.get(ref) ?? [];
  }

  inOrder(spans: { start: Day | null; end: Day | null }[]): void {
    const reversed = spans.find(({ start, end }) => start && end && end < start);
    if (reversed) this.fail(`something ends on ${String(reversed.end)}, before it starts`);
  }
}

function formulaOf(
  { ref, formula, measure }: RecordOf<'indicator'>,
  all: Map<string, RecordOf<'indicator'>>,
  check: Checker,
): Formula | null {
  if (!formula) return null;
  const [word, ...indicatorIds] = formula.trim().split(/\s+/);
  const operation = OPERATIONS.find((candidate) => candidate === word);
  const operands = indicatorIds.map((id) => all.get(id)?.measure ?? 'qualitative');
  if (!operation || [measure, ...operands].includes('qualitative') || operandsFault({ operation, indicatorIds }))
    check.fail(`the formula of ${ref} is not sound`);
  return { operation, indicatorIds };
}

function planEntries(
  records: RecordOf<'entry'>[],
  { ref, measure }: RecordOf<'indicator'>,
  check: Checker,
): PlannedEntry[] {
  const seen = new Map<string, number>();
  return records.map(({ indicator, parts, ...entry }) => {
    const place = `${entry.date} ${foldName(entry.site ?? '')}`;
    seen.set(place, (seen.get(place) ?? 0) + 1);
    const breakdown = parts.map((part) => ({ ...part, categories: parseCategories(part.categories) ?? [] }));
    const splits = Map.groupBy(breakdown, ({ categories }) =>
      categories
        .map(([dimension]) => foldName(dimension))
        .sort()
        .join(),
    );
    if (
      measure === 'number' &&
      [...splits.values()].some((split) => overshoots(sum(split.map(({ value }) => value ?? 0)), entry.value ?? 0))
    ) {
      check.fail(`the breakdown of the entry for ${ref} on ${entry.date} goes beyond its value`);
    }
    return {
      ...entry,
      breakdown,
      key: `${place} ${String(seen.get(place))}`,
      period: { start: entry.date, end: entry.date },
      isDatedToday: false,
    };
  });
}

function planIndicators(
  records: LogframeRecords,
  check: Checker,
  place: Place,
): (PlannedIndicator & { result: string })[] {
  const all = check.byRef(records.indicator, 'indicator');
  checkLimit(all.size, MAX_INDICATORS, 'indicators', place.where);
  const periodsOf = check.under(records.period, ({ indicator }) => indicator, all);
  const entriesOf = check.under(records.entry, ({ indicator }) => indicator, all);
  const indicators = records.indicator.map((record) => {
    const periods = periodsOf(record.ref).map(({ indicator, ...period }) => period);
    const fault =
      record.measure === 'percentage' && record.accumulation === 'running'
        ? 'would make a percentage running'
        : periodsFault(record, periods);
    if (fault) check.fail(`what it says of ${record.ref} ${fault}`);
    return {
      ...record,
      description: rich(record.description),
      formula: formulaOf(record, all, check),
      periods,
      entries: planEntries(entriesOf(record.ref), record, check),
    };
  });
  const fault = formulaGraphFault(
    new Map(indicators.flatMap(({ ref, formula }) => (formula ? [[ref, formula] as const] : []))),
  );
  return fault ? check.fail(`a formula ${fault}`) : indicators;
}

export function planFromRecords(
  records: LogframeRecords,
  place: Place,
): Omit<PlannedProject, 'iatiIdentifier' | 'lastUpdated'> {
  const check: Checker = new Checker(place);
  const [logframe = check.fail('the logframe itself is not described')] = records.logframe;
  const levels = splitLevels(logframe.levels);
  if (
    findRepeatedName(levels) !== undefined ||
    levels.length > MAX_LEVELS ||
    levels.some((level) => !level || level.length > NAME_MAX)
  )
    check.fail('its levels are not sound');
  check.inOrder([logframe, ...records.period, ...records.activity, ...records.line]);

  const results = check.byRef(records.result, 'result');
  check.under(records.result, ({ parent }) => parent, results);
  const misplaced = records.result.find(
    ({ level, parent }) => levels.indexOf(level) <= levels.indexOf(results.get(parent ?? '')?.level ?? ''),
  );
  if (misplaced) check.fail(`${misplaced.ref} is not of one of its levels, or not of a lower one than its parent`);
  const indicatorsOf = check.under(planIndicators(records, check, place), ({ result }) => result, results);
  const assumptionsOf = check.under(records.assumption, ({ result }) => result, results);
  const activitiesOf = check.under(records.activity, ({ result }) => result, results);
  check.under(records.line, ({ activity }) => activity, check.byRef(records.activity, 'activity'));
  check.under(records.expense, ({ line }) => line, check.byRef(records.line, 'budget line'));
  if (records.expense.some(({ exchangeRate }) => exchangeRate !== null && Number(exchangeRate) <= 0))
    check.fail('an exchange rate is not above zero');

  return {
    ...logframe,
    description: rich(logframe.description),
    levels,
    results: records.result.map(({ parent, weight, ...result }) => ({
      ...result,
      description: rich(result.description),
      parentRef: parent ?? undefined,
      weight: weight ?? 1,
      indicators: indicatorsOf(result.ref).map(({ result: owner, ...indicator }) => indicator),
      assumptions: assumptionsOf(result.ref).map(({ description }) => toRichText(description)),
      activities: activitiesOf(result.ref).map(({ result: owner, ...activity }) => activity),
    })),
    budgetLines: records.line.map(({ activity, ...line }) => ({
      ...line,
      amount: toMoney(line.amount, line.currency),
      activityRef: activity ?? undefined,
    })),
    expenses: records.expense.map(({ line, ...expense }) => ({
      ...expense,
      amount: toMoney(expense.amount, expense.currency),
      description: rich(expense.description),
      lineRef: line ?? undefined,
    })),
  };
}
