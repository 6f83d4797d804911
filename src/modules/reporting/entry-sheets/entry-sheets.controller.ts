import { Controller, Get, Query } from '@nestjs/common';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../identity/access/allow.decorator.js';
import { type LogframeScope, Scope } from '../../identity/access/scope.js';
import { EntrySheetDto, EntrySheetQuery, ReportingPeriodsDto } from './entry-sheet.dto.js';
import { ENTRY_SHEETS_DOCS } from './entry-sheets.docs.js';
import { EntrySheetsService } from './entry-sheets.service.js';
import { ReportingPeriods } from './reporting-periods.js';

@ApiTag('Reporting periods', 'A logframe one period at a time: what is to be reported, and what has been.')
@Explained(ENTRY_SHEETS_DOCS)
@Controller('api/v1/logframes/:logframeId')
export class EntrySheetsController {
  constructor(
    private readonly reportingPeriods: ReportingPeriods,
    private readonly sheets: EntrySheetsService,
  ) {}

  @Get('reporting-periods')
  @Allow('read')
  @Responds(200, 'List the periods of all the indicators of a logframe', ReportingPeriodsDto)
  async periods(@Scope() { logframeId }: LogframeScope): Promise<ReportingPeriodsDto> {
    return { periods: await this.reportingPeriods.of(logframeId) };
  }

  @Get('entry-sheet')
  @Allow('read')
  @Responds(200, 'Read the indicators of one period, with their entries', EntrySheetDto)
  sheet(@Scope() scope: LogframeScope, @Query() query: EntrySheetQuery): Promise<EntrySheetDto> {
    return this.sheets.read(scope, query);
  }
}
