import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { compareDays, type DayRange, describeRange } from '../../../../domain/days.js';
import { findLengthened } from '../../../../domain/inherit-targets.js';
import { auditAs } from '../../../identity/audit/audit-rules.js';
import type { DimensionCatalogue } from '../../../workspace/organisations/dimensions/dimension-catalogue.js';
import type { Indicator } from '../indicator.entity.js';
import { checkPeriods } from './check-periods.js';
import { NamedPeriods } from './named-periods.js';
import type { CreatePeriodDto, SetPeriodsDto } from './period.dto.js';
import { Period } from './period.entity.js';
import { clearedBy, type Loss, Succession } from './succession.js';
import { checkedTargetBreakdown } from './target-breakdown.js';
import { wantedPeriods } from './wanted-periods.js';

interface Setting {
  indicator: Indicator;
  catalogue: DimensionCatalogue;
  stored: Period[];
  wanted: CreatePeriodDto[];
  isGenerated: boolean;
}

interface Outcome {
  periods: Period[];
  losses: Loss[];
}

const byDays = (a: DayRange, b: DayRange): number => compareDays(a.start, b.start) || compareDays(a.end, b.end);

const fieldOf = ({ isGenerated }: Setting): string => (isGenerated ? 'frequency' : 'periods');

function fieldsFor(
  { indicator, catalogue, wanted, isGenerated }: Setting,
  asked: CreatePeriodDto,
  row?: Period,
): DayRange & Partial<Period> {
  const field = isGenerated ? 'targetBreakdown' : `periods[${wanted.indexOf(asked)}].targetBreakdown`;
  return { ...asked, targetBreakdown: checkedTargetBreakdown(indicator, catalogue, asked, row, field) };
}

/** The stored row of each wanted period that has the same days as one. */
function matchByDays({ stored, wanted }: Setting): Map<CreatePeriodDto, Period> {
  const rows = new Map(stored.map((row) => [describeRange(row), row]));
  return new Map(
    wanted.flatMap((asked) => {
      const row = rows.get(describeRange(asked));
      return row ? [[asked, row]] : [];
    }),
  );
}

function unclaimed(stored: Period[], matches: Map<CreatePeriodDto, Period>): Period[] {
  const claimed = new Set(matches.values());
  return stored.filter((row) => !claimed.has(row));
}

/** Sets all of an indicator's periods at once. It leaves the changes pending. */
@Injectable()
export class PeriodSetter {
  constructor(
    private readonly em: EntityManager,
    private readonly namedPeriods: NamedPeriods,
  ) {}

  async set(
    indicator: Indicator,
    catalogue: DimensionCatalogue,
    { mode, reason, ...body }: SetPeriodsDto,
  ): Promise<Outcome> {
    const stored = await this.em.find(Period, { logframeId: indicator.logframeId, indicatorId: indicator.id });
    const setting = { indicator, catalogue, stored, wanted: wantedPeriods(body), isGenerated: !body.periods };
    checkPeriods(indicator, setting.wanted, fieldOf(setting));
    const { periods, losses } = mode === 'extend' ? this.extend(setting) : await this.replace(setting);
    for (const period of [...stored, ...periods]) auditAs(period, { reason });
    return { periods: periods.sort(byDays), losses: losses.sort(byDays) };
  }

  /** Nothing is inherited: the old periods stay, and a copy of their targets would go stale when they are revised. */
  private extend(setting: Setting): Outcome {
    const { indicator, stored, wanted } = setting;
    const matches = matchByDays(setting);
    const added = wanted.filter((asked) => !matches.has(asked));
    checkPeriods(indicator, [...stored, ...added], fieldOf(setting));
    return { periods: [...stored, ...added.map((asked) => this.create(setting, asked))], losses: [] };
  }

  /** Periods whose days stay the same keep their rows, so a closed period that is sent unchanged is not touched. */
  private async replace(setting: Setting): Promise<Outcome> {
    const { indicator, catalogue, stored, wanted, isGenerated } = setting;
    const matches = matchByDays(setting);
    if (isGenerated) {
      for (const [asked, row] of findLengthened(wanted, unclaimed(stored, matches))) {
        if (matches.has(asked)) continue;
        await this.namedPeriods.checkMove(row, asked);
        matches.set(asked, row);
      }
    }
    const removed = unclaimed(stored, matches);
    await this.namedPeriods.checkRemoval(removed);

    const succession = new Succession(indicator, catalogue, removed);
    const cleared: Loss[] = [];
    const periods = wanted.map((asked) => {
      const row = matches.get(asked);
      if (row) {
        const fields = fieldsFor(setting, asked, row);
        const keepsLabel = isGenerated && row.label !== null && describeRange(row) === describeRange(asked);
        cleared.push(...clearedBy(row, fields));
        Object.assign(row, fields, keepsLabel && { label: row.label });
      }
      const period = row ?? this.create(setting, asked);
      if (asked.target === undefined) succession.passTo(period);
      return period;
    });
    this.em.remove(removed);
    return { periods, losses: [...cleared, ...succession.losses()] };
  }

  private create(setting: Setting, asked: CreatePeriodDto): Period {
    const { logframeId, id: indicatorId } = setting.indicator;
    return this.em.create(Period, { ...fieldsFor(setting, asked), logframeId, indicatorId });
  }
}
