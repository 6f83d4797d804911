import { Migration } from '@mikro-orm/migrations';

export class Migration20261221025253_figures extends Migration {
  override name = 'Migration20261221025253_figures';

  override up(): void | Promise<void> {
    this.addSql(
      `create table "closed_bases" ("id" uuid not null, "created_at" timestamptz not null, "logframe_id" uuid not null, "indicator_id" uuid not null, "since" date not null, "baseline" numeric null, "direction" text not null, "tolerance" numeric not null, primary key ("id"));`,
    );
    this.addSql(
      `create index "closed_bases_logframe_id_indicator_id_index" on "closed_bases" ("logframe_id", "indicator_id");`,
    );

    this.addSql(`alter table "library_indicators" drop constraint "library_indicators_accumulation_check";`);
    this.addSql(`alter table "library_indicators" drop constraint "library_indicators_measure_check";`);
    this.addSql(`alter table "library_indicators" add "per" numeric null;`);
    this.addSql(
      `alter table "library_indicators" add constraint "library_indicators_accumulation_check" check ("accumulation" in ('sum', 'running', 'latest', 'max'));`,
    );
    this.addSql(
      `alter table "library_indicators" add constraint "library_indicators_measure_check" check ("measure" in ('number', 'percentage', 'qualitative', 'average'));`,
    );

    this.addSql(`alter table "dimensions" add "overlapping" boolean not null default false;`);

    this.addSql(`alter table "logframes" add "in_portfolio" boolean not null default true;`);

    this.addSql(`alter table "indicators" drop constraint "indicators_accumulation_check";`);
    this.addSql(`alter table "indicators" drop constraint "indicators_measure_check";`);
    this.addSql(
      `alter table "indicators" add "per" numeric null, add "carry_forward" boolean not null default true, add "position" int not null default 0;`,
    );
    this.addSql(
      `alter table "indicators" add constraint "indicators_accumulation_check" check ("accumulation" in ('sum', 'running', 'latest', 'max'));`,
    );
    this.addSql(
      `alter table "indicators" add constraint "indicators_measure_check" check ("measure" in ('number', 'percentage', 'qualitative', 'average'));`,
    );

    this.addSql(`alter table "periods" add "target_breakdown" jsonb null, add "original_target" numeric null;`);
    this.addSql(`alter table "periods" add constraint "periods_logframe_id_id_unique" unique ("logframe_id", "id");`);

    this.addSql(`alter table "entries" add "nil" boolean not null default false, add "period_id" uuid null;`);
    this.addSql(
      `alter table "entries" add constraint "entries_period_id_foreign" foreign key ("logframe_id", "period_id") references "periods" ("logframe_id", "id") on delete no action deferrable initially deferred;`,
    );
    this.addSql(`create index "entries_logframe_id_period_id_index" on "entries" ("logframe_id", "period_id");`);

    this.addSql(
      `alter table "closed_bases" add constraint "closed_bases_logframe_id_foreign" foreign key ("logframe_id") references "logframes" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "closed_bases" add constraint "closed_bases_indicator_id_foreign" foreign key ("logframe_id", "indicator_id") references "indicators" ("logframe_id", "id") on delete cascade;`,
    );

    this.fillFromStoredData();
    this.markImportedRemainders();
  }

  private fillFromStoredData(): void {
    this.addSql(`
      update indicators set position = numbered.position
      from (select id, row_number() over (partition by result_id order by id) - 1 as position from indicators) numbered
      where indicators.id = numbered.id and numbered.position > 0;`);

    // Closed periods were revised too. Only the new column is written, so the lock has nothing to protect.
    this.addSql(`alter table "periods" disable trigger "refuse_locked";`);
    this.addSql(`
      update periods set original_target = first_revision.target
      from (
        select distinct on (resource_id) resource_id, (before ->> 'target')::numeric as target
        from audit_records
        where resource = 'period' and action = 'update' and before ->> 'target' is not null
          and (before ->> 'target')::numeric is distinct from (after ->> 'target')::numeric
        order by resource_id, created_at, id
      ) first_revision
      where periods.id = first_revision.resource_id;`);
    this.addSql(`alter table "periods" enable trigger "refuse_locked";`);

    this.addSql(`
      insert into closed_bases (id, created_at, logframe_id, indicator_id, since, baseline, direction, tolerance)
      select gen_random_uuid(), now(), l.id, i.id, min(p."end"), i.baseline, i.direction, l.tolerance
      from logframes l
      join indicators i on i.logframe_id = l.id
      join periods p on p.logframe_id = l.id and p.indicator_id = i.id
      where p."end" <= l.locked_through
      group by l.id, i.id;`);
  }

  /**
   * An import stored a level of 10, with 6 of it in the North, as North 6 and 4 with no site. A level with no site now
   * stands for the whole, so such a 4 is noted as being elsewhere. The key of its second mark shows that it came from
   * a reader of other people's files, and not from an export of entries that someone typed.
   */
  private markImportedRemainders(): void {
    this.addSql(`alter table "entries" disable trigger "refuse_locked";`);
    this.addSql(`
      update entries e set imported = e.imported || '{"impliedSite": "Elsewhere"}'
      from indicators i
      where i.id = e.indicator_id and i.accumulation = 'latest' and i.measure = 'number'
        and e.site is null and e.value is not null and e.imported is not null
        and exists (
          select from periods p, entries sibling
          where p.logframe_id = e.logframe_id and p.indicator_id = e.indicator_id
            and e.imported #>> '{marks,1}' = translate(left(encode(sha256(convert_to(
              format('["%s to %s "]', to_char(p.start, 'YYYY-MM-DD'), to_char(p."end", 'YYYY-MM-DD')), 'UTF8')), 'base64'), 16), '+/', '-_')
            and sibling.logframe_id = e.logframe_id and sibling.indicator_id = e.indicator_id and sibling.date = e.date
            and sibling.site is not null and sibling.value is not null and sibling.imported is not null);`);
    this.addSql(`alter table "entries" enable trigger "refuse_locked";`);
  }

  override down(): void | Promise<void> {
    this.addSql(`drop table if exists "closed_bases" cascade;`);

    this.addSql(`alter table "entries" drop constraint "entries_period_id_foreign";`);

    this.addSql(`alter table "dimensions" drop column "overlapping";`);

    this.addSql(`drop index "entries_logframe_id_period_id_index";`);
    this.addSql(`alter table "entries" drop column "nil", drop column "period_id";`);

    this.addSql(`alter table "indicators" drop constraint "indicators_measure_check";`);
    this.addSql(`alter table "indicators" drop constraint "indicators_accumulation_check";`);
    this.addSql(`alter table "indicators" drop column "per", drop column "carry_forward", drop column "position";`);
    this.addSql(
      `alter table "indicators" add constraint "indicators_measure_check" check ("measure" in ('number', 'percentage', 'qualitative'));`,
    );
    this.addSql(
      `alter table "indicators" add constraint "indicators_accumulation_check" check ("accumulation" in ('sum', 'running', 'latest'));`,
    );

    this.addSql(`alter table "library_indicators" drop constraint "library_indicators_measure_check";`);
    this.addSql(`alter table "library_indicators" drop constraint "library_indicators_accumulation_check";`);
    this.addSql(`alter table "library_indicators" drop column "per";`);
    this.addSql(
      `alter table "library_indicators" add constraint "library_indicators_measure_check" check ("measure" in ('number', 'percentage', 'qualitative'));`,
    );
    this.addSql(
      `alter table "library_indicators" add constraint "library_indicators_accumulation_check" check ("accumulation" in ('sum', 'running', 'latest'));`,
    );

    this.addSql(`alter table "logframes" drop column "in_portfolio";`);

    this.addSql(`alter table "periods" drop constraint "periods_logframe_id_id_unique";`);
    this.addSql(`alter table "periods" drop column "target_breakdown", drop column "original_target";`);
  }
}
