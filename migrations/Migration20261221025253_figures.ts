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
