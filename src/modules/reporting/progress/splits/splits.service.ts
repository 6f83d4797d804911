import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { sql } from 'kysely';
import { queries } from '../../../../platform/database/queries.js';
import type { LogframeScope } from '../../../identity/access/scope.js';
import { DimensionsService } from '../../../workspace/organisations/dimensions/dimensions.service.js';
import { COUNTED_SITE } from '../progress-reader.js';
import type { SplitsDto } from './splits.dto.js';

interface Found {
  indicatorId: string;
  categoryIds: string[];
  hasSites: boolean;
}

/** Finds what each indicator can be broken down by. A formula has the breakdowns of its operands. */
@Injectable()
export class SplitsService {
  constructor(
    private readonly em: EntityManager,
    private readonly dimensions: DimensionsService,
  ) {}

  async read({ organisationId, logframeId }: LogframeScope): Promise<SplitsDto> {
    const approved = sql`entries where logframe_id = ${logframeId} and status = 'approved'`;
    const { rows } = await sql<Found>`
      with recursive used (indicator_id, category_id) as (
        select indicator_id, jsonb_path_query(breakdown, '$[*].categoryIds[*]') #>> '{}' from ${approved}
        union select indicator_id, null from ${approved} and ${COUNTED_SITE} <> ''
        union select indicator_id, jsonb_path_query(target_breakdown, '$[*].categoryIds[*]') #>> '{}'
          from periods where logframe_id = ${logframeId}
        union select f.indicator_id, used.category_id
          from formula_operands f join used on used.indicator_id = f.operand_id where f.logframe_id = ${logframeId})
      select indicator_id, array_remove(array_agg(category_id), null) as category_ids,
        bool_or(category_id is null) as has_sites
      from used group by indicator_id order by indicator_id`.execute(queries(this.em));
    const { dimensions } = await this.dimensions.catalogue(organisationId);
    return {
      indicators: rows.map(({ categoryIds, ...row }) => ({
        ...row,
        dimensions: dimensions
          .filter(({ categories }) => categories.some(({ id }) => categoryIds.includes(id)))
          .map(({ name }) => name),
      })),
    };
  }
}
