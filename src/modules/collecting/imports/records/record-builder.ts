import type { Figures } from '../../../../domain/arithmetic/figures.js';
import { isFigure, sum } from '../../../../domain/exact.js';
import { addsOverTime } from '../../../../domain/indicator-kind.js';
import { NAME_MAX, NARRATIVE_MAX } from '../../../../domain/limits.js';
import { isCurrency, standsFor } from '../../../../domain/money.js';
import { foldName, joinNotes, shorten } from '../../../../domain/text.js';
import {
  type Categories,
  type FigureField,
  formatCategories,
  parseCategories,
  splitPartHeading,
} from '../../../../formats/categories.js';
import type { RecordRow } from '../../../../formats/sheets/records/read-records.js';
import type { RecordField, RecordKind } from '../../../../formats/sheets/records/record-headings.js';
import { Problem } from '../../../../platform/http/problem.js';
import { convert } from '../../../planning/budgets/expenses/conversion.js';
import type { Expense } from '../../../planning/budgets/expenses/expense.entity.js';
import type { BudgetLine } from '../../../planning/budgets/lines/budget-line.entity.js';
import type { Indicator } from '../../../planning/indicators/indicator.entity.js';
import type { Period } from '../../../planning/indicators/periods/period.entity.js';
import type { Logframe } from '../../../planning/logframes/logframe.entity.js';
import {
  type DimensionCatalogue,
  findByName,
} from '../../../workspace/organisations/dimensions/dimension-catalogue.js';
import type { PartDto } from '../../../workspace/organisations/dimensions/part.dto.js';
import { toParts } from '../../../workspace/organisations/dimensions/parts.js';
import { entryFaults } from '../../entries/entry-rules.js';
import type { Entry } from '../../entries/entry.entity.js';
import { type RowTime, timeOf } from './row-time.js';
import type { RowReport } from './table-faults.js';

/** What the names in a table are looked up in. */
export interface RecordTargets {
  logframe: Logframe;
  indicators: Indicator[];
  periods: Period[];
  lines: BudgetLine[];
  catalogue: DimensionCatalogue;
}

/** What a column beside the known ones turned out to hold: the figures of one category, or the categories of one dimension. */
export type OtherColumn = { categories: Categories; field: FigureField } | { dimension: string } | null;

export type Built = Partial<Entry> | Partial<Expense>;

type BuiltRow = { record: Built } & Pick<RowTime, 'datedBy'>;

const LIMITS: [RecordField, number][] = [
  ['site', NAME_MAX],
  ['reference', NAME_MAX],
  ['text', NARRATIVE_MAX],
  ['comment', NARRATIVE_MAX],
  ['description', NARRATIVE_MAX],
];

const overlaps = ({ dimensions }: DimensionCatalogue, name: string): boolean =>
  findByName(dimensions, name)?.overlapping ?? false;

const figure = (text: string | undefined): number | null => (text === undefined ? null : Number(text));

/**
 * The total of a row that gives only its parts. Each split divides the same whole, so the largest stands for it.
 * Categories that overlap say nothing of the total.
 */
function totalOf(breakdown: PartDto[], catalogue: DimensionCatalogue): number | null {
  const parts = breakdown.filter(
    ({ categories }) => !Object.keys(categories).some((name) => overlaps(catalogue, name)),
  );
  const splits = Map.groupBy(parts, ({ categories }) => Object.keys(categories).map(foldName).sort().join());
  const totals = Array.from(splits.values(), (split) => sum(split.map(({ value }) => value ?? 0)));
  const total = totals.sort((a, b) => b.abs().cmp(a.abs()))[0]?.toNumber();
  return parts.some(({ value }) => value != null) && isFigure(total) ? total : null;
}

/** Turns rows into entries and expenses, under the same rules as typing them. */
export class RecordBuilder {
  private readonly byId: Map<string, Indicator[]>;
  private readonly byCode: Map<string, Indicator[]>;
  private readonly byName: Map<string, Indicator[]>;
  private readonly periodsOf: Map<string, Period[]>;
  private readonly linesByName: Map<string, BudgetLine[]>;

  constructor(private readonly targets: RecordTargets) {
    this.byId = Map.groupBy(targets.indicators, ({ id }) => id);
    this.byCode = Map.groupBy(targets.indicators, ({ code }) => foldName(code ?? ''));
    this.byName = Map.groupBy(targets.indicators, ({ name }) => foldName(name));
    this.periodsOf = Map.groupBy(targets.periods, ({ indicatorId }) => indicatorId);
    this.linesByName = Map.groupBy(targets.lines, ({ name }) => foldName(name));
  }

  otherColumn(heading: string): OtherColumn {
    const { dimensions } = this.targets.catalogue;
    const { name, field } = splitPartHeading(heading);
    const owners = dimensions.filter(({ categories }) => findByName(categories, name));
    const categories =
      parseCategories(name) ?? (owners.length === 1 && owners[0] ? ([[owners[0].name, name]] as Categories) : null);
    const dimension = findByName(dimensions, heading)?.name;
    return dimension ? { dimension } : categories && { categories, field };
  }

  build(row: RecordRow, kind: RecordKind, others: OtherColumn[], report: RowReport): BuiltRow | null {
    for (const [field, max] of LIMITS)
      if ((row.fields[field]?.length ?? 0) > max) report.fault(field, `It is longer than ${max} characters`);
    if (kind === 'entry') return this.entry(row, others, report);
    const record = this.expense(row, report);
    return record && { record };
  }

  private indicatorOf(
    { indicatorId = '', code = '', indicator: name = '' }: RecordRow['fields'],
    report: RowReport,
  ): Indicator | undefined {
    const named = name
      ? (this.byName.get(foldName(name)) ?? this.byCode.get(foldName(name)) ?? this.byId.get(name) ?? [])
      : null;
    const coded = code ? (this.byCode.get(foldName(code)) ?? []) : null;
    const [first = [], ...others] = [
      indicatorId ? (this.byId.get(indicatorId.toLowerCase()) ?? []) : null,
      coded,
      named,
    ].filter((found) => found !== null);
    // An id or a code decides, and the name may have been shortened. But it must not be another indicator's.
    const candidates = first.filter((candidate) =>
      others.every((found) => found.length === 0 || found.includes(candidate)),
    );
    const [column, written] = indicatorId
      ? (['indicatorId', indicatorId] as const)
      : code
        ? (['code', code] as const)
        : (['indicator', name] as const);
    if (candidates.length === 1) return candidates[0];
    const cause =
      candidates.length > 1
        ? 'fits several indicators; give its code or its id'
        : first.length > 0
          ? `is not the indicator named "${shorten(name, 60)}"`
          : 'is no indicator of this logframe';
    report.fault(column, written ? `"${shorten(written, 60)}" ${cause}` : 'It names no indicator');
    return undefined;
  }

  private entry(row: RecordRow, others: OtherColumn[], report: RowReport): BuiltRow | null {
    const { fields } = row;
    const indicator = this.indicatorOf(fields, report);
    const { date, periodId = null, datedBy } = timeOf(row, this.periodsOf.get(indicator?.id ?? '') ?? [], report);
    if (!indicator) return null;
    if (indicator.formula) report.fault('indicator', 'That indicator is worked out by a formula, and takes no entries');
    const isQualitative = indicator.measure === 'qualitative';
    if (row.valueIsText && !isQualitative) report.fault('value', `"${shorten(fields.text ?? '', 60)}" is not a number`);
    if (row.unit === '%' && indicator.measure === 'number')
      report.fault('value', 'It is a percentage, but the indicator measures a number');

    const figures = {
      value: isQualitative ? null : figure(fields.value),
      numerator: figure(fields.numerator),
      denominator: figure(fields.denominator),
    };
    const text = isQualitative ? joinNotes([fields.value, fields.text]) : (fields.text ?? null);
    const breakdown = this.partsOf(row, others, figures, report);
    const categoryCell = row.others?.find(([index]) => others[index] && 'dimension' in others[index]);
    if (periodId && categoryCell && addsOverTime(indicator.accumulation))
      report.fault(
        categoryCell[0],
        'It is for one category, so it cannot be the total for a period that has others inside it. Give each category a column',
      );
    if (indicator.measure === 'number' && figures.value === null && !row.valueIsText)
      figures.value = totalOf(breakdown, this.targets.catalogue);
    const reported = { ...figures, text, nil: fields.nil !== undefined };
    for (const { field, message } of entryFaults(indicator, { ...reported, breakdown }, this.targets.catalogue)) {
      const isBreakdown = field.startsWith('breakdown');
      report.fault(
        isBreakdown ? row.others?.find(([index]) => others[index])?.[0] : (field as RecordField),
        `The ${isBreakdown ? 'breakdown' : field} ${message}`,
      );
    }
    const stored = {
      site: fields.site ?? null,
      comment: fields.comment ?? null,
      breakdown: toParts(this.targets.catalogue, breakdown),
    };
    return date ? { record: { indicatorId: indicator.id, date, periodId, ...reported, ...stored }, datedBy } : null;
  }

  private partsOf(row: RecordRow, others: OtherColumn[], whole: Figures, report: RowReport): PartDto[] {
    const parts = new Map<string, PartDto>();
    const rowCategories: Categories = [];
    for (const [index, text, value] of row.others ?? []) {
      const column = others[index];
      if (!column) continue;
      if ('dimension' in column) {
        rowCategories.push([column.dimension, text]);
        if (overlaps(this.targets.catalogue, column.dimension))
          report.fault(
            index,
            `The categories of ${column.dimension} overlap, so their rows cannot be added. Give each a column, and the total as Value`,
          );
      } else if (value === null) {
        report.fault(index, `"${text}" is not a number`);
      } else {
        const key = formatCategories(column.categories);
        parts.set(key, { categories: Object.fromEntries(column.categories), ...parts.get(key), [column.field]: value });
      }
    }
    return rowCategories.length > 0
      ? [{ categories: Object.fromEntries(rowCategories), ...whole }, ...parts.values()]
      : [...parts.values()];
  }

  private expense(row: RecordRow, report: RowReport): Built | null {
    const { amount, exchangeRate, budgetLine, reference = null, description = null } = row.fields;
    const { date } = timeOf(row, [], report);
    const lines = budgetLine ? (this.linesByName.get(foldName(budgetLine)) ?? []) : [];
    if (budgetLine && lines.length !== 1)
      report.fault(
        'budgetLine',
        `"${shorten(budgetLine, 60)}" is ${lines.length > 1 ? 'the name of several budget lines' : 'no budget line of this logframe'}`,
      );
    const currency =
      row.fields.currency?.toUpperCase() ?? (isCurrency(row.unit) ? row.unit : this.targets.logframe.currency);
    if (!isCurrency(currency)) report.fault('currency', `"${shorten(currency, 60)}" is not an ISO 4217 code`);
    else if (row.unit && !standsFor(row.unit, currency))
      report.fault('amount', `It is in "${row.unit}", but would be taken as ${currency}`);
    if (amount === undefined && !row.faults) report.fault('amount', 'It has no amount');
    if (amount === undefined || !date) return null;
    try {
      return {
        date,
        budgetLineId: lines[0]?.id ?? null,
        reference,
        description,
        ...convert({ amount, currency, exchangeRate }, this.targets.logframe.currency),
      };
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      for (const { field, message } of error.extras.errors ?? [])
        report.fault(field as RecordField, `The ${field === 'amount' ? field : 'exchange rate'} ${message}`);
      return null;
    }
  }
}
