import { Flag, OneOf } from '../../../platform/http/fields.js';
import { OverviewQuery } from '../portfolio/portfolio.dto.js';
import { AsOfQuery } from '../progress/progress.dto.js';

export class ExportQuery extends AsOfQuery {
  @OneOf(['xlsx', 'csv', 'iati'], {
    default: 'xlsx',
    description:
      '`xlsx` is the workbook for a donor, `csv` has one row for each indicator and period, and `iati` is ' +
      'IATI 2.03 XML.',
  })
  format: 'xlsx' | 'csv' | 'iati' = 'xlsx';
}

export class OrganisationExportQuery extends OverviewQuery {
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
