import { type EntityClass, EntityManager, type FilterQuery } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { toPlainText } from '../../../domain/rich-text.js';
import { formatCategories } from '../../../formats/categories.js';
import type { Exported } from '../../../formats/native/exported.js';
import { joinLevels, type LogframeRecords, type RecordOf } from '../../../formats/native/logframe-records.js';
import { figure, queries } from '../../../platform/database/queries.js';
import { compareIds, type Row } from '../../../platform/database/stored.entity.js';
import type { Entry } from '../../collecting/entries/entry.entity.js';
import type { Expense } from '../../planning/budgets/expenses/expense.entity.js';
import { BudgetLine } from '../../planning/budgets/lines/budget-line.entity.js';
import { Indicator } from '../../planning/indicators/indicator.entity.js';
import type { Period } from '../../planning/indicators/periods/period.entity.js';
import type { Logframe } from '../../planning/logframes/logframe.entity.js';
import { Assumption } from '../../planning/notes/assumptions/assumption.entity.js';
import { Result } from '../../planning/results/result.entity.js';
import { DimensionsService } from '../../workspace/organisations/dimensions/dimensions.service.js';
import type { LogframeSnapshot } from './logframe-snapshot.js';

interface Tables {
  periods: Period;
  entries: Entry;
  expenses: Expense;
}

const plain = (html: string | null): string | null => html && toPlainText(html);

/** Fetches a logframe as flat records: its plan, and what has been approved. Call it inside the snapshot's snapshot. */
@Injectable()
export class RecordsReader {
  constructor(
    private readonly em: EntityManager,
    private readonly dimensions: DimensionsService,
  ) {}

  async read({ logframe, project, progress, activities }: LogframeSnapshot): Promise<Exported> {
    const logframeId = logframe.id;
    const all = <T extends Row>(entity: EntityClass<T>): Promise<T[]> =>
      this.em.find(entity, { logframeId } as FilterQuery<T>, { disableIdentityMap: true });
    const inOrderOf = <T extends Row>(shown: { id: string }[], rows: T[]): T[] => {
      const byId = new Map(rows.map((row) => [row.id, row]));
      return shown.flatMap(({ id }) => byId.get(id) ?? []);
    };
    const [results, indicators] = [
      inOrderOf(progress.results, await all(Result)),
      inOrderOf(progress.indicators, await all(Indicator)),
    ];
    const [lines, assumptions] = [(await all(BudgetLine)).sort(compareIds), (await all(Assumption)).sort(compareIds)];
    const refs = new Map(
      Object.entries({ R: results, I: indicators, A: activities, B: lines }).flatMap(([letter, rows]) =>
        rows.map(({ id }, index) => [id, `${letter}${index + 1}`] as const),
      ),
    );
    const refOf = (id: string): string => refs.get(id) ?? '';
    const { name, currency, tolerance, levels } = logframe;

    const records: LogframeRecords = {
      logframe: [
        {
          name,
          currency,
          tolerance,
          levels: joinLevels(levels),
          description: plain(project.description ?? logframe.description),
          start: project.start,
          end: project.end,
        },
      ],
      result: results.map((row) => ({
        ...pick(row, 'level', 'code', 'name', 'weight'),
        ref: refOf(row.id),
        parent: row.parentId && refOf(row.parentId),
        description: plain(row.description),
      })),
      indicator: indicators.map((row) => ({
        ...pick(
          row,
          'code',
          'name',
          'measure',
          'accumulation',
          'direction',
          'unit',
          'baseline',
          'baselineText',
          'baselineDate',
          'meansOfVerification',
        ),
        ref: refOf(row.id),
        result: refOf(row.resultId),
        description: plain(row.description),
        formula: row.formula && [row.formula.operation, ...row.formula.indicatorIds.map(refOf)].join(' '),
      })),
      period: progress.indicators.flatMap(({ id, periods }) =>
        periods.map((period) => ({
          ...pick(period, 'start', 'end', 'label', 'target', 'targetText'),
          indicator: refOf(id),
        })),
      ),
      entry: await this.entries(logframe, refOf),
      assumption: assumptions.map(({ resultId, description }) => ({
        result: refOf(resultId),
        description: toPlainText(description) || '-',
      })),
      activity: activities.map((row) => ({
        ...pick(row, 'code', 'name', 'start', 'end'),
        ref: refOf(row.id),
        result: refOf(row.resultId),
      })),
      line: lines.map((row) => ({
        ...pick(row, 'name', 'category', 'amount', 'currency', 'start', 'end'),
        ref: refOf(row.id),
        activity: row.activityId && refOf(row.activityId),
      })),
      expense: await this.expenses(logframeId, refOf),
    };
    return { records, refOf };
  }

  /** In order of creation within a day, which settles ties when they are imported again. */
  private async entries({ id, organisationId }: Logframe, refOf: Exported['refOf']): Promise<RecordOf<'entry'>[]> {
    const catalogue = await this.dimensions.catalogue(organisationId);
    const rows = queries<Tables>(this.em)
      .selectFrom('entries')
      .select([
        'indicatorId',
        'date',
        'site',
        'text',
        'comment',
        'breakdown',
        figure('value'),
        figure('numerator'),
        figure('denominator'),
      ])
      .where('logframeId', '=', id)
      .where('status', '=', 'approved')
      .orderBy('date')
      .orderBy('sequence');
    return Array.fromAsync(rows.stream(2000), ({ indicatorId, breakdown, ...entry }) => ({
      ...entry,
      indicator: refOf(indicatorId),
      parts: (breakdown ?? []).map(({ categoryIds, value = null, numerator = null, denominator = null }) => ({
        categories: formatCategories(Object.entries(catalogue.names(categoryIds))),
        value,
        numerator,
        denominator,
      })),
    }));
  }

  private expenses(logframeId: string, refOf: Exported['refOf']): Promise<RecordOf<'expense'>[]> {
    const rows = queries<Tables>(this.em)
      .selectFrom('expenses')
      .select(['budgetLineId', 'date', 'amount', 'currency', 'exchangeRate', 'reference', 'description'])
      .where('logframeId', '=', logframeId)
      .where('status', '=', 'approved')
      .orderBy('date')
      .orderBy('id');
    return Array.fromAsync(rows.stream(2000), ({ budgetLineId, description, ...expense }) => ({
      ...expense,
      line: budgetLineId && refOf(budgetLineId),
      description: plain(description),
    }));
  }
}

const pick = <T, Key extends keyof T>(row: T, ...keys: Key[]): Pick<T, Key> =>
  Object.fromEntries(keys.map((key) => [key, row[key]])) as Pick<T, Key>;
