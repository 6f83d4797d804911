import type { Day } from '../../../domain/days.js';
import { CalendarDay, Flag, OneOf } from '../../../platform/http/fields.js';
import { OverviewQuery } from '../portfolio/portfolio.dto.js';
import { AsOfQuery } from '../progress/progress.dto.js';

const IATI_FROM =
  "only the periods that start on this day or later are listed, and each indicator's description gives its figures " +
  "from this day up to `asOf`. Budgets, transactions and Plumbline's own extension stay whole.";

export class ExportQuery extends AsOfQuery {
  @CalendarDay({
    optional: true,
    description: `The workbook and the CSV gain columns with the figures from this day up to \`asOf\`. In IATI ${IATI_FROM}`,
  })
  from?: Day;

  @OneOf(['xlsx', 'csv', 'iati'], {
    default: 'xlsx',
    description:
      '`xlsx` is the workbook for a donor, `csv` has one row for each indicator and period, and `iati` is ' +
      'IATI 2.03 XML.',
  })
  format: 'xlsx' | 'csv' | 'iati' = 'xlsx';
}

export class OrganisationExportQuery extends OverviewQuery {
  @CalendarDay({ optional: true, description: `With it, ${IATI_FROM}` })
  from?: Day;

  @OneOf(['iati'], { default: 'iati' })
  format = 'iati' as const;

  @Flag({
    fromText: true,
    default: false,
    description: 'The file is meant to be published, so private projects are left out unless you ask.',
  })
  includePrivate: boolean = false;
}

export class ReadySheetQuery {
  @OneOf(['xlsx', 'csv'], { default: 'xlsx', description: 'The CSV has entries only.' })
  format: 'xlsx' | 'csv' = 'xlsx';
}
