import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { compareDays, type DayRange, describeRange } from '../../../../domain/days.js';
import { generatePeriods } from '../../../../domain/generate-periods.js';
import { MAX_PERIODS } from '../../../../domain/limits.js';
import { omitUndefined } from '../../../../platform/database/conditions.js';
import { Rows } from '../../../../platform/database/rows.js';
import { mapPage, type Page } from '../../../../platform/http/paging.js';
import { invalid } from '../../../../platform/http/problem.js';
import { checkDayOrder } from '../../../../platform/http/ranges.js';
import type { LogframeScope } from '../../../identity/access/scope.js';
import type { DimensionCatalogue } from '../../../workspace/organisations/dimensions/dimension-catalogue.js';
import { DimensionsService } from '../../../workspace/organisations/dimensions/dimensions.service.js';
import { fromParts } from '../../../workspace/organisations/dimensions/parts.js';
import { Indicator } from '../indicator.entity.js';
import { checkPeriods } from './check-periods.js';
import type {
  CreatePeriodDto,
  PeriodDto,
  PeriodsDto,
  PeriodsQuery,
  SetPeriodsDto,
  UpdatePeriodDto,
} from './period.dto.js';
import { Period } from './period.entity.js';
import { checkedTargetBreakdown } from './target-breakdown.js';

const toDto = (period: Period, catalogue: DimensionCatalogue): PeriodDto => ({
  ...period,
  targetBreakdown: fromParts(catalogue, period.targetBreakdown),
});

function wantedPeriods({ periods, ...generation }: SetPeriodsDto): CreatePeriodDto[] {
  if (periods) {
    const [extra] = Object.keys(generation);
    if (extra) throw invalid(extra, 'cannot be given together with periods');
    for (const [index, period] of periods.entries()) checkDayOrder(period, `periods[${index}].end`);
    return periods.map((period) => ({ label: null, target: null, targetText: null, targetBreakdown: null, ...period }));
  }
  const { frequency, start, end, target } = generation;
  if (!frequency) throw invalid('periods', 'is required, unless frequency, start and end are given');
  if (!start || !end) throw invalid(start ? 'end' : 'start', 'is required with frequency');
  checkDayOrder({ start, end });
  return generatePeriods(frequency, { start, end })
    .take(MAX_PERIODS + 1)
    .map((period) => ({ ...period, ...omitUndefined({ target }) }))
    .toArray();
}

@Injectable()
export class PeriodsService {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly dimensions: DimensionsService,
  ) {}

  async list(
    { organisationId, logframeId }: LogframeScope,
    indicatorId: string,
    query: PeriodsQuery,
  ): Promise<Page<PeriodDto>> {
    await this.rows.checkExists(Indicator, { logframeId }, indicatorId);
    const page = await this.rows.page(Period, { logframeId, indicatorId }, query, ['label']);
    const catalogue = await this.dimensions.catalogue(organisationId);
    return mapPage(page, (period) => toDto(period, catalogue));
  }

  async get({ organisationId, logframeId }: LogframeScope, indicatorId: string, id: string): Promise<PeriodDto> {
    const period = await this.rows.get(Period, { logframeId, indicatorId, id });
    return toDto(period, await this.dimensions.catalogue(organisationId));
  }

  /** Periods whose days stay the same keep their rows, so a closed period that is sent unchanged is not touched. */
  async set(
    { organisationId, logframeId }: LogframeScope,
    indicatorId: string,
    body: SetPeriodsDto,
  ): Promise<PeriodsDto> {
    const indicator = await this.rows.getForChange(Indicator, { logframeId, id: indicatorId });
    const wanted = wantedPeriods(body);
    checkPeriods(indicator, wanted, body.periods ? 'periods' : 'frequency');

    const unclaimed = new Map((await this.periodsOf(indicator)).map((period) => [describeRange(period), period]));
    const catalogue = await this.dimensions.catalogue(organisationId);
    const periods = wanted.map((asked, index) => {
      const existing = unclaimed.get(describeRange(asked));
      const field = body.periods ? `periods[${index}].targetBreakdown` : 'targetBreakdown';
      const fields = {
        ...asked,
        targetBreakdown: checkedTargetBreakdown(indicator, catalogue, asked, existing, field),
      };
      unclaimed.delete(describeRange(fields));
      if (!existing) return this.em.create(Period, { ...fields, logframeId, indicatorId });
      return Object.assign(existing, fields, body.frequency && { label: existing.label ?? fields.label });
    });
    this.em.remove([...unclaimed.values()]);
    await this.touch(indicator);
    periods.sort((a, b) => compareDays(a.start, b.start) || compareDays(a.end, b.end));
    return { periods: periods.map((period) => toDto(period, catalogue)) };
  }

  async create(
    { organisationId, logframeId }: LogframeScope,
    indicatorId: string,
    body: CreatePeriodDto,
  ): Promise<PeriodDto> {
    const indicator = await this.rows.get(Indicator, { logframeId, id: indicatorId });
    await this.checkFits(indicator, body);
    const catalogue = await this.dimensions.catalogue(organisationId);
    const targetBreakdown = checkedTargetBreakdown(indicator, catalogue, body);
    const period = this.em.create(Period, { ...body, targetBreakdown, logframeId, indicatorId });
    await this.touch(indicator);
    return toDto(period, catalogue);
  }

  async update(
    { organisationId, logframeId }: LogframeScope,
    indicatorId: string,
    id: string,
    body: UpdatePeriodDto,
  ): Promise<PeriodDto> {
    const period = await this.rows.getForChange(Period, { logframeId, indicatorId, id });
    const indicator = await this.rows.get(Indicator, { logframeId, id: indicatorId });
    await this.checkFits(indicator, { ...period, ...body });
    const catalogue = await this.dimensions.catalogue(organisationId);
    Object.assign(period, body, { targetBreakdown: checkedTargetBreakdown(indicator, catalogue, body, period) });
    await this.touch(indicator);
    return toDto(period, catalogue);
  }

  async remove({ logframeId }: LogframeScope, indicatorId: string, id: string): Promise<void> {
    const indicator = await this.rows.get(Indicator, { logframeId, id: indicatorId });
    this.em.remove(await this.rows.getForChange(Period, { logframeId, indicatorId, id }));
    await this.touch(indicator);
  }

  private periodsOf({ logframeId, id }: Indicator): Promise<Period[]> {
    return this.em.find(Period, { logframeId, indicatorId: id });
  }

  private async checkFits(indicator: Indicator, period: DayRange & { id?: string }): Promise<void> {
    checkDayOrder(period);
    const others = (await this.periodsOf(indicator)).filter(({ id }) => id !== period.id);
    checkPeriods(indicator, [...others, period], 'start');
  }

  /** The indicator's ETag stands for its whole set of periods too, which is what `If-Match` on a PUT is held to. */
  private async touch(indicator: Indicator): Promise<void> {
    await this.rows.save(indicator, { updatedAt: new Date() });
  }
}
