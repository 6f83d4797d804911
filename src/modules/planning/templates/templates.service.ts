import { type EntityClass, EntityManager, type FilterQuery } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { addDays, addMonths, type Day, isDay } from '../../../domain/days.js';
import { toMoney } from '../../../domain/money.js';
import { inTreeOrder } from '../../../domain/result-tree.js';
import { bulkInsert } from '../../../platform/database/bulk-insert.js';
import { Rows } from '../../../platform/database/rows.js';
import { type EditableRow, newId } from '../../../platform/database/stored.entity.js';
import { invalid } from '../../../platform/http/problem.js';
import { projectsOf } from '../../identity/access/grants.js';
import { Revisions } from '../../identity/access/revisions.js';
import type { ProjectScope } from '../../identity/access/scope.js';
import { auditAs } from '../../identity/audit/audit-rules.js';
import { Activity } from '../activities/activity.entity.js';
import { Milestone } from '../activities/milestones/milestone.entity.js';
import { BudgetLine } from '../budgets/lines/budget-line.entity.js';
import { FormulaOperand } from '../indicators/formulas/formula-operand.entity.js';
import { operandsOf } from '../indicators/formulas/formulas.js';
import { Indicator } from '../indicators/indicator.entity.js';
import { Period } from '../indicators/periods/period.entity.js';
import { Logframe } from '../logframes/logframe.entity.js';
import { Assumption } from '../notes/assumptions/assumption.entity.js';
import { Result } from '../results/result.entity.js';
import type { CopyLogframeDto } from './copy.dto.js';

/** Gives each copied row a new id, and finds it again for the rows that refer to it. */
class NewIds {
  private readonly ids = new Map<string, string>();

  of<Id extends string | null>(id: Id): Id {
    if (id === null) return id;
    if (!this.ids.has(id)) this.ids.set(id, newId());
    return this.ids.get(id) as Id;
  }
}

interface Shift {
  start: <D extends Day | null>(day: D) => D;
  end: <D extends Day | null>(day: D) => D;
}

/** An end moves as the day after it does, so that periods stay back to back across leap years. */
function shiftBy(years: number): Shift {
  const moved = (day: Day, offset: number): Day => {
    const shifted = years === 0 ? day : addDays(addMonths(addDays(day, offset), years * 12) ?? '0001-01-02', -offset);
    if (!isDay(shifted)) throw invalid('shiftYears', `would move ${day} out of the calendar`);
    return shifted;
  };
  return { start: (day) => (day && moved(day, 0)) as typeof day, end: (day) => (day && moved(day, 1)) as typeof day };
}

@Injectable()
export class TemplatesService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly revisions: Revisions,
  ) {}

  /** Copies the plan and none of what happened: no entries, expenses, status updates, evidence, notes or lock. */
  async copy({ caller, organisationId, projectId }: ProjectScope, body: CopyLogframeDto): Promise<Logframe> {
    const { sourceLogframeId, shiftYears, withTargets } = body;
    const source = await this.rows.get(Logframe, {
      organisationId,
      id: sourceLogframeId,
      projectId: projectsOf(caller),
      trashedAt: null,
    });
    // Holds it still while it is read.
    await this.revisions.raise(source.id);
    const { description, currency, levels, tolerance } = source;
    const copy = this.em.create(Logframe, {
      organisationId,
      projectId,
      name: body.name ?? source.name,
      description,
      currency,
      levels,
      tolerance,
      // Beside its source, it would double the project's targets.
      inPortfolio: projectId !== source.projectId,
    });
    await this.rows.save(auditAs(copy, { action: 'copy' }));

    const [ids, shift] = [new NewIds(), shiftBy(shiftYears)];
    const span = <T extends { start: Day | null; end: Day | null }>({ start, end }: T): Pick<T, 'start' | 'end'> => ({
      start: shift.start(start),
      end: shift.end(end),
    });
    const duplicate = async <T extends EditableRow>(
      entity: EntityClass<T>,
      adapt: (row: T) => Partial<T>,
    ): Promise<T[]> => {
      const originals = await this.em.find(entity, { logframeId: source.id } as FilterQuery<T>, {
        disableIdentityMap: true,
      });
      // Ids are given out in the order of the originals before any is asked for, so that lists keep their order.
      for (const id of originals.map((row) => row.id).sort()) ids.of(id);
      const fresh = {
        logframeId: copy.id,
        createdAt: copy.createdAt,
        updatedAt: copy.createdAt,
        version: 1,
        imported: null,
      };
      return originals.map((row) => ({ ...row, ...fresh, id: ids.of(row.id), ...adapt(row) }));
    };

    await bulkInsert(
      this.em,
      Result,
      inTreeOrder(await duplicate(Result, ({ parentId }) => ({ parentId: ids.of(parentId) }))),
    );
    const indicators = await duplicate(Indicator, ({ resultId, formula, baselineDate }) => ({
      resultId: ids.of(resultId),
      formula: formula && { ...formula, indicatorIds: formula.indicatorIds.map((id) => ids.of(id)) },
      ...(withTargets
        ? { baselineDate: shift.end(baselineDate) }
        : { baseline: null, baselineText: null, baselineDate: null }),
    }));
    await bulkInsert(this.em, Indicator, indicators);
    await bulkInsert(this.em, FormulaOperand, indicators.flatMap(operandsOf));
    const periods = await duplicate(Period, (period) => ({
      ...span(period),
      indicatorId: ids.of(period.indicatorId),
      ...(shiftYears !== 0 && { label: null }),
      originalTarget: null,
      ...(!withTargets && { target: null, targetText: null, targetBreakdown: null }),
    }));
    const squeezed = periods.find(({ start, end }) => end < start);
    if (squeezed) throw invalid('shiftYears', `would leave no day in the period that starts on ${squeezed.start}`);
    await bulkInsert(this.em, Period, periods);
    await bulkInsert(
      this.em,
      Assumption,
      await duplicate(Assumption, ({ resultId }) => ({ resultId: ids.of(resultId) })),
    );
    const activities = await duplicate(Activity, (activity) => ({
      ...span(activity),
      resultId: ids.of(activity.resultId),
      leadId: null,
      deliverables: activity.deliverables.map(({ name }) => ({ name, done: false })),
    }));
    await bulkInsert(this.em, Activity, activities);
    await bulkInsert(
      this.em,
      Milestone,
      await duplicate(Milestone, ({ activityId, dueOn }) => ({
        activityId: ids.of(activityId),
        dueOn: shift.end(dueOn),
        completedOn: null,
      })),
    );
    const lines = await duplicate(BudgetLine, (line) => ({
      ...span(line),
      activityId: ids.of(line.activityId),
      amount: withTargets ? line.amount : toMoney(0, line.currency),
    }));
    await bulkInsert(this.em, BudgetLine, lines);
    return copy;
  }
}
