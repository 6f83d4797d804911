import { isDeepStrictEqual } from 'node:util';
import { EntityManager, raw } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import type { Formula } from '../../../domain/formula.js';
import type { IndicatorKind } from '../../../domain/indicator-kind.js';
import { MAX_INDICATORS } from '../../../domain/limits.js';
import { omitUndefined } from '../../../platform/database/conditions.js';
import { Dependents } from '../../../platform/database/dependents.js';
import { Rows } from '../../../platform/database/rows.js';
import { Events } from '../../../platform/events/events.js';
import type { Page } from '../../../platform/http/paging.js';
import { invalid, Problem } from '../../../platform/http/problem.js';
import type { LogframeScope } from '../../identity/access/scope.js';
import { LibraryIndicator } from '../library/library-indicator.entity.js';
import { differenceInKind, resolveKind } from '../library/resolve-kind.js';
import { refuseIfAnyLocked } from '../logframes/lockable.js';
import { Logframe } from '../logframes/logframe.entity.js';
import { Result } from '../results/result.entity.js';
import { Formulas } from './formulas/formulas.js';
import type { CreateIndicatorDto, IndicatorsQuery, UpdateIndicatorDto } from './indicator.dto.js';
import { Indicator } from './indicator.entity.js';
import { IndicatorRedefining } from './indicator.events.js';
import { checkPeriods } from './periods/check-periods.js';
import { Period } from './periods/period.entity.js';

const MEANING_OF_ENTRIES = ['measure', 'accumulation', 'per', 'carryForward'] as const;

@Injectable()
export class IndicatorsService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly dependents: Dependents,
    private readonly events: Events,
    private readonly formulas: Formulas,
  ) {}

  async list({ organisationId, logframeId }: LogframeScope, query: IndicatorsQuery): Promise<Page<Indicator>> {
    const { resultId, libraryIndicatorId, measure, tag } = query;
    await this.rows.checkExists(Result, { logframeId }, resultId);
    await this.rows.checkExists(LibraryIndicator, { organisationId }, libraryIndicatorId);
    const tagged = tag && {
      [raw('exists (select from jsonb_array_elements_text(tags) tag where lower(tag) = lower(?))', [tag])]: [],
    };
    return this.rows.page(
      Indicator,
      { logframeId, ...omitUndefined({ resultId, libraryIndicatorId, measure }), ...tagged },
      query,
      ['name', 'code'],
    );
  }

  get({ logframeId }: LogframeScope, id: string): Promise<Indicator> {
    return this.rows.get(Indicator, { logframeId, id });
  }

  async create(scope: LogframeScope, body: CreateIndicatorDto): Promise<Indicator> {
    const { logframeId } = scope;
    await this.rows.checkExists(Result, { logframeId }, body.resultId);
    if ((await this.em.count(Indicator, { logframeId })) >= MAX_INDICATORS) {
      throw new Problem('conflict', `A logframe holds at most ${MAX_INDICATORS} indicators.`);
    }
    const standard = await this.standardFor(scope, body.libraryIndicatorId);
    const { accumulation = await this.formulas.defaultAccumulation(logframeId, body) } = body;
    const kind = kindFor(body, standard ?? { ...body, accumulation }, standard, body.formula);
    const indicator = Object.assign(new Indicator(), {
      unit: standard?.unit ?? null,
      ...plainCopy(body),
      ...kind,
      logframeId,
    });
    checkCarryForward(body, indicator);
    await this.formulas.check(indicator);
    if (indicator.formula) await this.formulas.link(indicator);
    return this.rows.save(indicator);
  }

  async update(scope: LogframeScope, id: string, body: UpdateIndicatorDto, confirm: boolean): Promise<Indicator> {
    const { logframeId } = scope;
    const indicator = await this.rows.getForChange(Indicator, { logframeId, id });
    await this.rows.checkExists(Result, { logframeId }, body.resultId);
    const changes = plainCopy(body);
    const { libraryIndicatorId = indicator.libraryIndicatorId, formula = indicator.formula } = changes;
    const kind = kindFor(body, indicator, await this.standardFor(scope, libraryIndicatorId), formula);
    checkCarryForward(body, { ...kind, formula });
    await this.formulas.check({ id, logframeId, formula, ...kind });

    const hasNewFormula = !isDeepStrictEqual(formula, indicator.formula);
    if (kind.accumulation !== 'latest' || formula) changes.carryForward = true;
    const next = { carryForward: indicator.carryForward, ...changes, ...kind };
    if (hasNewFormula || MEANING_OF_ENTRIES.some((field) => next[field] !== indicator[field])) {
      const periods = await this.em.find(Period, {
        logframeId,
        indicatorId: { $in: await this.formulas.withDependants(indicator) },
      });
      checkPeriods(
        kind,
        periods.filter(({ indicatorId }) => indicatorId === id),
        'accumulation',
      );
      refuseIfAnyLocked(
        await this.rows.get(Logframe, { id: logframeId }),
        periods.map(({ end }) => end),
      );
      await this.events.emit(new IndicatorRedefining(indicator, confirm));
    }
    Object.assign(indicator, changes, kind);
    if (hasNewFormula) await this.formulas.link(indicator);
    return this.rows.save(indicator);
  }

  async remove({ logframeId }: LogframeScope, id: string, confirm: boolean): Promise<void> {
    const indicator = await this.rows.getForChange(Indicator, { logframeId, id });
    await this.formulas.refuseIfOperand(indicator);
    await this.dependents.confirmDeletion(Indicator, id, confirm);
    await this.em.remove(indicator).flush();
  }

  private async standardFor(
    { organisationId }: LogframeScope,
    id: string | null | undefined,
  ): Promise<LibraryIndicator | null> {
    return id ? this.rows.get(LibraryIndicator, { organisationId, id }) : null;
  }
}

/** A nested DTO is an instance of its class, which would never equal what was stored. */
const plainCopy = <T>(body: T): T => structuredClone(body);

/** Indicators can be added up only if they are of one kind, so one that is linked shares that of its standard. */
function kindFor(
  asked: Partial<IndicatorKind>,
  current: Parameters<typeof resolveKind>[1],
  standard: LibraryIndicator | null,
  formula: Formula | null | undefined,
): Required<IndicatorKind> {
  const kind = resolveKind(asked, current, { isRatio: formula?.operation === 'ratio' });
  const field = standard && differenceInKind(kind, standard);
  if (field)
    throw invalid(field, `must be "${String(standard[field])}", like that of the library indicator "${standard.name}"`);
  return kind;
}

function checkCarryForward(
  { carryForward }: UpdateIndicatorDto,
  { accumulation, formula }: Pick<Indicator, 'accumulation' | 'formula'>,
): void {
  if (carryForward === false && (accumulation !== 'latest' || formula))
    throw invalid('carryForward', 'can be false only for a latest indicator with entries of its own');
}
