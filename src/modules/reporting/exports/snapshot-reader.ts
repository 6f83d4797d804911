import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { Standings } from '../../../domain/arithmetic/standings.js';
import { hasFigures } from '../../../domain/arithmetic/tally.js';
import type { Day } from '../../../domain/days.js';
import { mapInSlices } from '../../../platform/chunks.js';
import { Rows } from '../../../platform/database/rows.js';
import { Transactions } from '../../../platform/database/transactions.js';
import { ActivitiesService } from '../../planning/activities/activities.service.js';
import { Activity } from '../../planning/activities/activity.entity.js';
import { Milestone } from '../../planning/activities/milestones/milestone.entity.js';
import { Logframe } from '../../planning/logframes/logframe.entity.js';
import type { DimensionCatalogue } from '../../workspace/organisations/dimensions/dimension-catalogue.js';
import { DimensionsService } from '../../workspace/organisations/dimensions/dimensions.service.js';
import { Organisation } from '../../workspace/organisations/organisation.entity.js';
import { Project } from '../../workspace/projects/project.entity.js';
import { categoryRows, divisionBy } from '../progress/breakdowns.js';
import { type IndicatorFacts, type PeriodRow, ProgressReader } from '../progress/progress-reader.js';
import { presentLogframe } from '../progress/progress.presenter.js';
import { SpendingService } from '../spending/spending.service.js';
import type { IndicatorBreakdown, LogframeFigures, LogframeSnapshot } from './logframe-snapshot.js';

@Injectable()
export class SnapshotReader {
  constructor(
    private readonly em: EntityManager,
    private readonly rows: Rows,
    private readonly transactions: Transactions,
    private readonly reader: ProgressReader,
    private readonly dimensions: DimensionsService,
    private readonly spending: SpendingService,
    private readonly activities: ActivitiesService,
  ) {}

  /** The progress alone, which is much less to fetch. */
  figures(logframeId: string, asOf: Day, from?: Day): Promise<LogframeFigures> {
    return this.transactions.snapshot(async () => {
      const indicators = await this.reader.indicators({ logframeIds: [logframeId] });
      return this.figuresOf(logframeId, indicators, new Standings(indicators, asOf, from));
    });
  }

  read(logframeId: string, asOf: Day, from?: Day): Promise<LogframeSnapshot> {
    return this.transactions.snapshot(async () => {
      const logframe = await this.rows.get(Logframe, { id: logframeId });
      const indicators = await this.reader.indicators({ logframeIds: [logframeId], withBreakdowns: true });
      const standings = new Standings(indicators, asOf, from);
      const { progress, nilPeriodIds } = await this.figuresOf(logframeId, indicators, standings);
      const activities = await this.em.find(Activity, { logframeId }, { orderBy: { start: 'asc', id: 'asc' } });
      return {
        logframe,
        progress,
        nilPeriodIds,
        organisation: await this.rows.get(Organisation, { id: logframe.organisationId }),
        project: await this.rows.get(Project, { id: logframe.projectId }),
        breakdowns: await breakdownsOf(indicators, standings, await this.dimensions.catalogue(logframe.organisationId)),
        budget: await this.spending.beside(logframe, progress),
        activities: await this.activities.withStatuses(logframeId, activities, asOf),
        milestones: await this.em.find(Milestone, { logframeId }, { orderBy: { dueOn: 'asc', id: 'asc' } }),
      };
    });
  }

  private async figuresOf(
    logframeId: string,
    indicators: IndicatorFacts[],
    standings: Standings<PeriodRow>,
  ): Promise<LogframeFigures> {
    return {
      progress: presentLogframe(await this.reader.results([logframeId]), indicators, standings),
      nilPeriodIds: new Set(indicators.flatMap((indicator) => nilPeriodIdsOf(indicator, standings))),
    };
  }
}

function nilPeriodIdsOf(indicator: IndicatorFacts, standings: Standings<PeriodRow>): string[] {
  if (!indicator.reports.some(({ nil }) => nil)) return [];
  const record = standings.recordOf(indicator);
  return indicator.periods
    .filter((period) => record.hasReport(period) && !hasFigures(record.actualOf(period)))
    .map(({ id }) => id);
}

async function breakdownsOf(
  indicators: IndicatorFacts[],
  standings: Standings<PeriodRow>,
  catalogue: DimensionCatalogue,
): Promise<LogframeSnapshot['breakdowns']> {
  const pairs = await mapInSlices(indicators, (indicator): [string, IndicatorBreakdown[]] => {
    const used = standings.categoriesOf(indicator);
    const breakdowns = catalogue.dimensions.flatMap((dimension) => {
      const { overlapping } = dimension;
      const areShares = indicator.measure === 'number' && !indicator.formula && !overlapping;
      const named = dimension.categories.filter(({ id }) => used.has(id));
      const categories =
        named.length > 0 ? categoryRows(standings, indicator, divisionBy(catalogue, dimension, named)) : [];
      return categories.some(({ unspecified, overall }) => !unspecified && (overall.actual ?? overall.target) !== null)
        ? [{ dimension: dimension.name, overlapping, areShares, categories }]
        : [];
    });
    return [indicator.id, breakdowns];
  });
  return new Map(pairs);
}
