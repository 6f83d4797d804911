import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { anyOf, figure, queries } from '../../../platform/database/queries.js';
import { invalidFields, notFound } from '../../../platform/http/problem.js';
import type { LogframeScope } from '../../identity/access/scope.js';
import type { Indicator } from '../../planning/indicators/indicator.entity.js';
import { Period } from '../../planning/indicators/periods/period.entity.js';
import { DimensionCatalogue } from '../../workspace/organisations/dimensions/dimension-catalogue.js';
import { DimensionsService } from '../../workspace/organisations/dimensions/dimensions.service.js';
import { entryFaults, periodFaults } from './entry-rules.js';
import type { CreateEntryDto } from './entry.dto.js';

const NO_DIMENSIONS = new DimensionCatalogue([]);

export const placeInList = (index: number): string => `entries[${index}].`;

/** Holds entries against their indicators, periods and dimensions, in a fixed number of queries. */
@Injectable()
export class EntryChecker {
  constructor(
    private readonly em: EntityManager,
    private readonly dimensions: DimensionsService,
  ) {}

  async check(
    { logframeId }: LogframeScope,
    bodies: CreateEntryDto[],
    catalogue: DimensionCatalogue,
    prefixOf: (index: number) => string,
  ): Promise<void> {
    const ids = [...new Set(bodies.map(({ indicatorId }) => indicatorId))];
    const found = await queries<{ indicators: Indicator }>(this.em)
      .selectFrom('indicators')
      .select(['id', 'measure', 'formula', figure('per')])
      .where('logframeId', '=', logframeId)
      .where(anyOf('id', ids))
      .execute();
    const indicators = new Map(found.map((indicator) => [indicator.id, indicator]));
    const periodIds = bodies.flatMap(({ periodId }) => periodId ?? []);
    const periods = periodIds.length > 0 ? await this.em.find(Period, { logframeId, id: { $in: periodIds } }) : [];
    const faults = bodies.flatMap((body, index) => {
      const indicator = indicators.get(body.indicatorId);
      if (!indicator) throw notFound(`indicator (${prefixOf(index)}indicatorId)`);
      if (indicator.formula)
        return [
          { field: `${prefixOf(index)}indicatorId`, message: 'is worked out by a formula, and takes no entries' },
        ];
      const period = periods.find(({ id }) => id === body.periodId);
      if (body.periodId && !period) throw notFound(`period (${prefixOf(index)}periodId)`);
      return [
        ...(period ? periodFaults(period, body, prefixOf(index)) : []),
        ...entryFaults(indicator, body, catalogue, prefixOf(index)),
      ];
    });
    if (faults.length > 0) throw invalidFields(faults);
  }

  async catalogueFor(
    { organisationId }: Pick<LogframeScope, 'organisationId'>,
    entries: { breakdown?: unknown[] | null }[],
  ): Promise<DimensionCatalogue> {
    return entries.some(({ breakdown }) => breakdown?.length)
      ? this.dimensions.catalogue(organisationId)
      : NO_DIMENSIONS;
  }
}
