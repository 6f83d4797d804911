import { Controller, Get, Param, Query } from '@nestjs/common';
import { type Cacheable, RespondsFromCache } from '../../../platform/cache/cached-responses.js';
import { Responds } from '../../../platform/http/responses.js';
import { ApiTag } from '../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../platform/openapi/explained.decorator.js';
import { Allow } from '../../identity/access/allow.decorator.js';
import { type LogframeScope, Scope } from '../../identity/access/scope.js';
import { ExplanationDto } from './explanation/explanation.dto.js';
import { ExplanationService } from './explanation/explanation.service.js';
import { PROGRESS_DOCS } from './progress.docs.js';
import {
  AsOfQuery,
  IndicatorProgressDto,
  IndicatorProgressQuery,
  LogframeProgressDto,
  ProgressQuery,
} from './progress.dto.js';
import { ProgressService } from './progress.service.js';
import { SplitsDto } from './splits/splits.dto.js';
import { SplitsService } from './splits/splits.service.js';

@ApiTag('Progress', 'How one logframe stands on a given day: actuals against targets, and spending against the budget.')
@Explained(PROGRESS_DOCS)
@Controller('api/v1/logframes/:logframeId')
export class ProgressController {
  constructor(
    private readonly progress: ProgressService,
    private readonly explanations: ExplanationService,
    private readonly splits: SplitsService,
  ) {}

  @Get('progress')
  @Allow('read')
  @RespondsFromCache('Read how every result and indicator of a logframe stands', LogframeProgressDto)
  ofLogframe(@Scope() scope: LogframeScope, @Query() query: ProgressQuery): Cacheable<LogframeProgressDto> {
    return { inputs: [scope.logframeId, scope.revision, query], compute: () => this.progress.ofLogframe(scope, query) };
  }

  @Get('breakdowns')
  @Allow('read')
  @Responds(200, 'Read what each indicator can be broken down by', SplitsDto)
  breakdowns(@Scope() scope: LogframeScope): Promise<SplitsDto> {
    return this.splits.read(scope);
  }

  @Get('indicators/:id/progress')
  @Allow('read')
  @RespondsFromCache('Read how one indicator stands, in all, by category or by site', IndicatorProgressDto)
  ofIndicator(
    @Scope() scope: LogframeScope,
    @Param('id') id: string,
    @Query() query: IndicatorProgressQuery,
  ): Cacheable<IndicatorProgressDto> {
    return {
      inputs: [scope.logframeId, scope.revision, id, query],
      compute: () => this.progress.ofIndicator(scope, id, query),
    };
  }

  @Get('indicators/:id/explanation')
  @Allow('read')
  @RespondsFromCache("Read how an indicator's figures were worked out", ExplanationDto)
  explain(
    @Scope() scope: LogframeScope,
    @Param('id') id: string,
    @Query() query: AsOfQuery,
  ): Cacheable<ExplanationDto> {
    return {
      inputs: [scope.logframeId, scope.revision, id, query],
      compute: () => this.explanations.explain(scope, id, query),
    };
  }
}
