import { Migration } from '@mikro-orm/migrations';

export class Migration20261220000000_initial extends Migration {
  override name = 'Migration20261220000000_initial';

  override up(): void | Promise<void> {
    this.addSql(
      `create table "audit_records" ("id" uuid not null, "created_at" timestamptz not null, "organisation_id" uuid null, "project_id" uuid null, "logframe_id" uuid null, "user_id" uuid null, "api_key_id" uuid null, "request_id" uuid null, "action" text not null, "resource" text not null, "resource_id" uuid not null, "before" jsonb null, "after" jsonb null, "reason" text null, primary key ("id"));`,
    );
    this.addSql(`create index "audit_records_resource_id_index" on "audit_records" ("resource_id");`);
    this.addSql(
      `create index "audit_records_project_id_created_at_index" on "audit_records" ("project_id", "created_at");`,
    );
    this.addSql(
      `create index "audit_records_organisation_id_created_at_index" on "audit_records" ("organisation_id", "created_at");`,
    );

    this.addSql(
      `create table "idempotency_records" ("id" uuid not null, "created_at" timestamptz not null, "caller_id" uuid not null, "key_hash" text not null, "sealed" text not null, "expires_at" timestamptz not null, primary key ("id"));`,
    );
    this.addSql(
      `alter table "idempotency_records" add constraint "idempotency_records_caller_id_key_hash_unique" unique ("caller_id", "key_hash");`,
    );

    this.addSql(
      `create table "organisations" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "name" text not null, "description" text null, "iati_identifier" text null, "iati_type" text not null default '90', primary key ("id"));`,
    );

    this.addSql(
      `create table "library_indicators" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "organisation_id" uuid not null, "code" text null, "name" text not null, "definition" text null, "measure" text not null, "accumulation" text not null, "direction" text not null, "unit" text null, primary key ("id"));`,
    );
    this.addSql(`create index "library_indicators_organisation_id_index" on "library_indicators" ("organisation_id");`);

    this.addSql(
      `create table "dimensions" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "organisation_id" uuid not null, "name" text not null, "categories" jsonb not null, primary key ("id"));`,
    );
    this.addSql(`create index "dimensions_organisation_id_index" on "dimensions" ("organisation_id");`);

    this.addSql(
      `create table "programs" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "organisation_id" uuid not null, "name" text not null, "description" text null, primary key ("id"));`,
    );
    this.addSql(
      `alter table "programs" add constraint "programs_organisation_id_id_unique" unique ("organisation_id", "id");`,
    );

    this.addSql(
      `create table "projects" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "imported" jsonb null, "organisation_id" uuid not null, "program_id" uuid null, "name" text not null, "description" text null, "iati_identifier" text null, "start" date null, "end" date null, "private" boolean not null default false, "trashed_at" timestamptz null, primary key ("id"));`,
    );
    this.addSql(
      `create unique index "projects_organisation_id_iati_identifier_unique" on "projects" ("organisation_id", "iati_identifier") where trashed_at is null;`,
    );
    this.addSql(
      `alter table "projects" add constraint "projects_organisation_id_id_unique" unique ("organisation_id", "id");`,
    );
    this.addSql(
      `create index "projects_organisation_id_program_id_index" on "projects" ("organisation_id", "program_id");`,
    );

    this.addSql(
      `create table "logframes" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "imported" jsonb null, "organisation_id" uuid not null, "project_id" uuid not null, "name" text not null, "description" text null, "currency" text not null, "levels" jsonb not null, "tolerance" numeric not null default 15, "locked_through" date null, "revision" bigint not null default '0', "trashed_at" timestamptz null, primary key ("id"));`,
    );
    this.addSql(`create index "logframes_project_id_index" on "logframes" ("project_id");`);
    this.addSql(
      `alter table "logframes" add constraint "logframes_organisation_id_id_unique" unique ("organisation_id", "id");`,
    );
    this.addSql(
      `create index "logframes_organisation_id_project_id_index" on "logframes" ("organisation_id", "project_id");`,
    );

    this.addSql(
      `create table "imports" ("id" uuid not null, "created_at" timestamptz not null, "organisation_id" uuid not null, "logframe_id" uuid null, "user_id" uuid null, "api_key_id" uuid null, "file_name" text not null, "dry_run" boolean not null, "options" jsonb not null, "status" text not null default 'queued', "progress" int not null default 0, "counts" jsonb not null, "changes" jsonb not null, "warnings" jsonb not null, "columns" jsonb not null, "faults" jsonb not null, "logframe_ids" jsonb not null, "error" text null, "error_code" text null, "finished_at" timestamptz null, primary key ("id"));`,
    );
    this.addSql(
      `create index "imports_organisation_id_logframe_id_index" on "imports" ("organisation_id", "logframe_id");`,
    );

    this.addSql(
      `create table "import_files" ("id" uuid not null, "created_at" timestamptz not null, "content" bytea not null, "owner_id" uuid not null, primary key ("id"));`,
    );
    this.addSql(`create index "import_files_owner_id_index" on "import_files" ("owner_id");`);

    this.addSql(
      `create table "results" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "imported" jsonb null, "logframe_id" uuid not null, "parent_id" uuid null, "level" text not null, "position" int not null default 0, "code" text null, "name" text not null, "description" text null, "weight" numeric not null default 1, primary key ("id"));`,
    );
    this.addSql(`alter table "results" add constraint "results_logframe_id_id_unique" unique ("logframe_id", "id");`);
    this.addSql(`create index "results_logframe_id_parent_id_index" on "results" ("logframe_id", "parent_id");`);

    this.addSql(
      `create table "learning_notes" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "logframe_id" uuid not null, "result_id" uuid not null, "date" date not null, "finding" text not null, "decision" text null, "created_by" uuid not null, primary key ("id"));`,
    );
    this.addSql(
      `create index "learning_notes_logframe_id_result_id_index" on "learning_notes" ("logframe_id", "result_id");`,
    );

    this.addSql(
      `create table "indicators" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "imported" jsonb null, "logframe_id" uuid not null, "result_id" uuid not null, "code" text null, "name" text not null, "description" text null, "measure" text not null, "accumulation" text not null, "direction" text not null default 'increase', "unit" text null, "baseline" numeric null, "baseline_text" text null, "baseline_date" date null, "means_of_verification" text null, "tags" jsonb not null, "formula" jsonb null, "library_indicator_id" uuid null, primary key ("id"));`,
    );
    this.addSql(
      `alter table "indicators" add constraint "indicators_logframe_id_id_unique" unique ("logframe_id", "id");`,
    );
    this.addSql(`create index "indicators_logframe_id_result_id_index" on "indicators" ("logframe_id", "result_id");`);
    this.addSql(`create index "indicators_library_indicator_id_index" on "indicators" ("library_indicator_id");`);

    this.addSql(
      `create table "periods" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "imported" jsonb null, "logframe_id" uuid not null, "indicator_id" uuid not null, "start" date not null, "end" date not null, "label" text null, "target" numeric null, "target_text" text null, primary key ("id"));`,
    );
    this.addSql(`create index "periods_end_index" on "periods" ("end");`);
    this.addSql(
      `alter table "periods" add constraint "periods_logframe_id_indicator_id_start_end_unique" unique ("logframe_id", "indicator_id", "start", "end");`,
    );

    this.addSql(
      `create table "formula_operands" ("id" uuid not null, "created_at" timestamptz not null, "logframe_id" uuid not null, "indicator_id" uuid not null, "operand_id" uuid not null, primary key ("id"));`,
    );
    this.addSql(
      `create index "formula_operands_logframe_id_indicator_id_index" on "formula_operands" ("logframe_id", "indicator_id");`,
    );
    this.addSql(
      `create index "formula_operands_logframe_id_operand_id_index" on "formula_operands" ("logframe_id", "operand_id");`,
    );

    this.addSql(
      `create table "entries" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "imported" jsonb null, "logframe_id" uuid not null, "date" date not null, "status" text not null, "return_reason" text null, "created_by" uuid not null, "reviewed_by" uuid null, "reviewed_at" timestamptz null, "upload_digest" text null, "indicator_id" uuid not null, "sequence" bigserial, "value" numeric null, "numerator" numeric null, "denominator" numeric null, "text" text null, "site" text null, "breakdown" jsonb null, "comment" text null, primary key ("id"));`,
    );
    this.addSql(
      `create index "entries_awaiting_review_index" on "entries" ("logframe_id") where status = 'submitted';`,
    );
    this.addSql(
      `create index "entries_logframe_id_indicator_id_date_index" on "entries" ("logframe_id", "indicator_id", "date");`,
    );
    this.addSql(`alter table "entries" add constraint "entries_logframe_id_id_unique" unique ("logframe_id", "id");`);

    this.addSql(
      `create table "assumptions" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "imported" jsonb null, "logframe_id" uuid not null, "result_id" uuid not null, "description" text not null, "risk" text null, "mitigation" text null, primary key ("id"));`,
    );
    this.addSql(
      `create index "assumptions_logframe_id_result_id_index" on "assumptions" ("logframe_id", "result_id");`,
    );

    this.addSql(
      `create table "share_links" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "logframe_id" uuid not null, "name" text null, "include_budget" boolean not null default true, "as_of" date null, "expires_at" timestamptz null, "token_hash" text not null, "created_by" uuid not null, primary key ("id"));`,
    );
    this.addSql(`alter table "share_links" add constraint "share_links_token_hash_unique" unique ("token_hash");`);
    this.addSql(`create index "share_links_logframe_id_index" on "share_links" ("logframe_id");`);

    this.addSql(
      `create table "users" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "email" text null, "name" text not null, "password_hash" text null, "mail_notifications" boolean not null default true, "deactivated_at" timestamptz null, primary key ("id"));`,
    );
    this.addSql(`alter table "users" add constraint "users_email_unique" unique ("email");`);

    this.addSql(
      `create table "sign_ins" ("id" uuid not null, "created_at" timestamptz not null, "user_id" uuid not null, "user_agent" text null, "refreshed_at" timestamptz not null, "expires_at" timestamptz not null, primary key ("id"));`,
    );
    this.addSql(`create index "sign_ins_user_id_index" on "sign_ins" ("user_id");`);

    this.addSql(
      `create table "refresh_tokens" ("id" uuid not null, "created_at" timestamptz not null, "sign_in_id" uuid not null, "token_hash" text not null, "used_at" timestamptz null, "expires_at" timestamptz not null, primary key ("id"));`,
    );
    this.addSql(
      `alter table "refresh_tokens" add constraint "refresh_tokens_token_hash_unique" unique ("token_hash");`,
    );
    this.addSql(`create index "refresh_tokens_sign_in_id_index" on "refresh_tokens" ("sign_in_id");`);

    this.addSql(
      `create table "password_resets" ("id" uuid not null, "created_at" timestamptz not null, "user_id" uuid not null, "token_hash" text not null, "expires_at" timestamptz not null, primary key ("id"));`,
    );
    this.addSql(
      `alter table "password_resets" add constraint "password_resets_token_hash_unique" unique ("token_hash");`,
    );
    this.addSql(`create index "password_resets_user_id_index" on "password_resets" ("user_id");`);

    this.addSql(
      `create table "notifications" ("id" uuid not null, "created_at" timestamptz not null, "user_id" uuid not null, "project_id" uuid not null, "logframe_id" uuid not null, "kind" text not null, "occasion" text not null, "title" text not null, "message" text not null, "subject_ids" jsonb not null, "is_mailed" boolean not null, "read_at" timestamptz null, "expires_at" timestamptz not null, primary key ("id"));`,
    );
    this.addSql(
      `alter table "notifications" add constraint "notifications_user_id_occasion_unique" unique ("user_id", "occasion");`,
    );
    this.addSql(`create index "notifications_project_id_index" on "notifications" ("project_id");`);
    this.addSql(`create index "notifications_logframe_id_index" on "notifications" ("logframe_id");`);

    this.addSql(
      `create table "organisation_members" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "organisation_id" uuid not null, "user_id" uuid not null, "role" text not null, primary key ("id"));`,
    );
    this.addSql(
      `alter table "organisation_members" add constraint "organisation_members_organisation_id_user_id_unique" unique ("organisation_id", "user_id");`,
    );
    this.addSql(`create index "organisation_members_user_id_index" on "organisation_members" ("user_id");`);

    this.addSql(
      `create table "project_members" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "organisation_id" uuid not null, "project_id" uuid not null, "user_id" uuid not null, "role" text not null, primary key ("id"));`,
    );
    this.addSql(
      `alter table "project_members" add constraint "project_members_project_id_user_id_unique" unique ("project_id", "user_id");`,
    );
    this.addSql(
      `create index "project_members_organisation_id_project_id_index" on "project_members" ("organisation_id", "project_id");`,
    );
    this.addSql(
      `create index "project_members_organisation_id_user_id_index" on "project_members" ("organisation_id", "user_id");`,
    );

    this.addSql(
      `create table "invitations" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "organisation_id" uuid not null, "email" text not null, "role" text not null default 'member', "token_hash" text not null, "created_by" uuid not null, "expires_at" timestamptz not null, primary key ("id"));`,
    );
    this.addSql(
      `alter table "invitations" add constraint "invitations_organisation_id_email_unique" unique ("organisation_id", "email");`,
    );
    this.addSql(`alter table "invitations" add constraint "invitations_token_hash_unique" unique ("token_hash");`);
    this.addSql(`create index "invitations_created_by_index" on "invitations" ("created_by");`);

    this.addSql(
      `create table "identities" ("id" uuid not null, "created_at" timestamptz not null, "user_id" uuid not null, "issuer" text not null, "subject" text not null, primary key ("id"));`,
    );
    this.addSql(
      `alter table "identities" add constraint "identities_issuer_subject_unique" unique ("issuer", "subject");`,
    );
    this.addSql(`create index "identities_user_id_index" on "identities" ("user_id");`);

    this.addSql(
      `create table "api_keys" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "organisation_id" uuid not null, "project_id" uuid null, "name" text not null, "role" text not null, "token_hash" text not null, "created_by" uuid not null, "expires_at" timestamptz null, "last_used_at" timestamptz null, primary key ("id"));`,
    );
    this.addSql(`alter table "api_keys" add constraint "api_keys_token_hash_unique" unique ("token_hash");`);
    this.addSql(
      `create index "api_keys_organisation_id_project_id_index" on "api_keys" ("organisation_id", "project_id");`,
    );
    this.addSql(`create index "api_keys_created_by_index" on "api_keys" ("created_by");`);

    this.addSql(
      `create table "activities" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "imported" jsonb null, "logframe_id" uuid not null, "result_id" uuid not null, "code" text null, "name" text not null, "description" text null, "start" date null, "end" date null, "lead_id" uuid null, "deliverables" jsonb not null, "resources" jsonb not null, primary key ("id"));`,
    );
    this.addSql(
      `alter table "activities" add constraint "activities_logframe_id_id_unique" unique ("logframe_id", "id");`,
    );
    this.addSql(`create index "activities_logframe_id_result_id_index" on "activities" ("logframe_id", "result_id");`);
    this.addSql(`create index "activities_lead_id_index" on "activities" ("lead_id");`);

    this.addSql(
      `create table "status_updates" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "logframe_id" uuid not null, "activity_id" uuid not null, "date" date not null, "status" text not null, "percent_complete" int null, "description" text null, "created_by" uuid not null, primary key ("id"));`,
    );
    this.addSql(
      `create index "status_updates_logframe_id_activity_id_index" on "status_updates" ("logframe_id", "activity_id");`,
    );

    this.addSql(
      `create table "milestones" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "logframe_id" uuid not null, "activity_id" uuid not null, "name" text not null, "due_on" date not null, "completed_on" date null, primary key ("id"));`,
    );
    this.addSql(
      `create index "milestones_logframe_id_activity_id_index" on "milestones" ("logframe_id", "activity_id");`,
    );

    this.addSql(
      `create table "budget_lines" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "imported" jsonb null, "logframe_id" uuid not null, "activity_id" uuid null, "name" text not null, "category" text null, "amount" numeric not null, "currency" text not null, "start" date null, "end" date null, primary key ("id"));`,
    );
    this.addSql(
      `alter table "budget_lines" add constraint "budget_lines_logframe_id_id_unique" unique ("logframe_id", "id");`,
    );
    this.addSql(
      `create index "budget_lines_logframe_id_activity_id_index" on "budget_lines" ("logframe_id", "activity_id");`,
    );

    this.addSql(
      `create table "expenses" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "imported" jsonb null, "logframe_id" uuid not null, "date" date not null, "status" text not null, "return_reason" text null, "created_by" uuid not null, "reviewed_by" uuid null, "reviewed_at" timestamptz null, "upload_digest" text null, "budget_line_id" uuid null, "amount" numeric not null, "currency" text not null, "exchange_rate" numeric null, "converted_amount" numeric null, "reference" text null, "description" text null, primary key ("id"));`,
    );
    this.addSql(
      `create index "expenses_awaiting_review_index" on "expenses" ("logframe_id") where status = 'submitted';`,
    );
    this.addSql(`alter table "expenses" add constraint "expenses_logframe_id_id_unique" unique ("logframe_id", "id");`);
    this.addSql(
      `create index "expenses_logframe_id_budget_line_id_index" on "expenses" ("logframe_id", "budget_line_id");`,
    );

    this.addSql(
      `create table "evidence" ("id" uuid not null, "created_at" timestamptz not null, "updated_at" timestamptz not null, "version" int not null default 1, "logframe_id" uuid not null, "entry_id" uuid null, "expense_id" uuid null, "name" text not null, "url" text null, "media_type" text null, "extension" text null, "size" int null, "created_by" uuid not null, primary key ("id"));`,
    );
    this.addSql(`alter table "evidence" add constraint "evidence_logframe_id_id_unique" unique ("logframe_id", "id");`);
    this.addSql(`create index "evidence_logframe_id_entry_id_index" on "evidence" ("logframe_id", "entry_id");`);
    this.addSql(`create index "evidence_logframe_id_expense_id_index" on "evidence" ("logframe_id", "expense_id");`);

    this.addSql(
      `create table "evidence_files" ("id" uuid not null, "created_at" timestamptz not null, "content" bytea not null, "logframe_id" uuid not null, "owner_id" uuid not null, primary key ("id"));`,
    );
    this.addSql(
      `create index "evidence_files_logframe_id_owner_id_index" on "evidence_files" ("logframe_id", "owner_id");`,
    );

    this.addSql(
      `create or replace function "audit_records_append_only_fn"() returns trigger as \$\$ begin if tg_op = 'DELETE' and old.organisation_id is not null and not exists (select from organisations where id = old.organisation_id) then return old; end if; raise exception 'The audit log is append-only'; end; \$\$ language plpgsql;`,
    );
    this.addSql(
      `create trigger "append_only" BEFORE UPDATE OR DELETE on "audit_records" for each ROW execute function "audit_records_append_only_fn"();`,
    );

    this.addSql(
      `alter table "library_indicators" add constraint "library_indicators_organisation_id_foreign" foreign key ("organisation_id") references "organisations" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "library_indicators" add constraint "library_indicators_measure_check" check ("measure" in ('number', 'percentage', 'qualitative'));`,
    );
    this.addSql(
      `alter table "library_indicators" add constraint "library_indicators_accumulation_check" check ("accumulation" in ('sum', 'running', 'latest'));`,
    );
    this.addSql(
      `alter table "library_indicators" add constraint "library_indicators_direction_check" check ("direction" in ('increase', 'decrease'));`,
    );

    this.addSql(
      `alter table "dimensions" add constraint "dimensions_organisation_id_foreign" foreign key ("organisation_id") references "organisations" ("id") on delete cascade;`,
    );

    this.addSql(
      `alter table "programs" add constraint "programs_organisation_id_foreign" foreign key ("organisation_id") references "organisations" ("id") on delete cascade;`,
    );

    this.addSql(
      `alter table "projects" add constraint "projects_organisation_id_foreign" foreign key ("organisation_id") references "organisations" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "projects" add constraint "projects_program_id_foreign" foreign key ("organisation_id", "program_id") references "programs" ("organisation_id", "id") on delete set null (program_id);`,
    );

    this.addSql(
      `alter table "logframes" add constraint "logframes_organisation_id_foreign" foreign key ("organisation_id") references "organisations" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "logframes" add constraint "logframes_project_id_foreign" foreign key ("organisation_id", "project_id") references "projects" ("organisation_id", "id") on delete cascade;`,
    );

    this.addSql(
      `alter table "imports" add constraint "imports_organisation_id_foreign" foreign key ("organisation_id") references "organisations" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "imports" add constraint "imports_logframe_id_foreign" foreign key ("organisation_id", "logframe_id") references "logframes" ("organisation_id", "id") on delete cascade;`,
    );
    this.addSql(
      `alter table "imports" add constraint "imports_status_check" check ("status" in ('queued', 'running', 'succeeded', 'failed'));`,
    );

    this.addSql(
      `alter table "import_files" add constraint "import_files_owner_id_foreign" foreign key ("owner_id") references "imports" ("id") on delete cascade;`,
    );

    this.addSql(
      `alter table "results" add constraint "results_logframe_id_foreign" foreign key ("logframe_id") references "logframes" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "results" add constraint "results_parent_id_foreign" foreign key ("logframe_id", "parent_id") references "results" ("logframe_id", "id") on delete cascade;`,
    );

    this.addSql(
      `alter table "learning_notes" add constraint "learning_notes_logframe_id_foreign" foreign key ("logframe_id") references "logframes" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "learning_notes" add constraint "learning_notes_result_id_foreign" foreign key ("logframe_id", "result_id") references "results" ("logframe_id", "id") on delete cascade;`,
    );

    this.addSql(
      `alter table "indicators" add constraint "indicators_logframe_id_foreign" foreign key ("logframe_id") references "logframes" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "indicators" add constraint "indicators_result_id_foreign" foreign key ("logframe_id", "result_id") references "results" ("logframe_id", "id") on delete cascade;`,
    );
    this.addSql(
      `alter table "indicators" add constraint "indicators_library_indicator_id_foreign" foreign key ("library_indicator_id") references "library_indicators" ("id") on delete set null;`,
    );
    this.addSql(
      `alter table "indicators" add constraint "indicators_measure_check" check ("measure" in ('number', 'percentage', 'qualitative'));`,
    );
    this.addSql(
      `alter table "indicators" add constraint "indicators_accumulation_check" check ("accumulation" in ('sum', 'running', 'latest'));`,
    );
    this.addSql(
      `alter table "indicators" add constraint "indicators_direction_check" check ("direction" in ('increase', 'decrease'));`,
    );

    this.addSql(
      `alter table "periods" add constraint "periods_logframe_id_foreign" foreign key ("logframe_id") references "logframes" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "periods" add constraint "periods_indicator_id_foreign" foreign key ("logframe_id", "indicator_id") references "indicators" ("logframe_id", "id") on delete cascade;`,
    );
    this.addSql(`alter table "periods" add constraint "periods_end_not_before_start" check ("end" >= start);`);
    this.addSql(
      `create or replace function "periods_refuse_locked_fn"() returns trigger as \$\$ begin if least(old."end", new."end") <= (select locked_through from logframes where id = coalesce(new.logframe_id, old.logframe_id)) then raise exception 'The period that ends on % is locked: the logframe is closed through %.', least(old."end", new."end"), (select locked_through from logframes where id = coalesce(new.logframe_id, old.logframe_id)) using errcode = 'PL001'; end if; return coalesce(new, old); end; \$\$ language plpgsql;`,
    );
    this.addSql(
      `create trigger "refuse_locked" BEFORE INSERT OR UPDATE OR DELETE on "periods" for each ROW execute function "periods_refuse_locked_fn"();`,
    );

    this.addSql(
      `alter table "formula_operands" add constraint "formula_operands_logframe_id_foreign" foreign key ("logframe_id") references "logframes" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "formula_operands" add constraint "formula_operands_indicator_id_foreign" foreign key ("logframe_id", "indicator_id") references "indicators" ("logframe_id", "id") on delete cascade;`,
    );
    this.addSql(
      `alter table "formula_operands" add constraint "formula_operands_operand_id_foreign" foreign key ("logframe_id", "operand_id") references "indicators" ("logframe_id", "id") on delete no action deferrable initially deferred;`,
    );

    this.addSql(
      `alter table "entries" add constraint "entries_logframe_id_foreign" foreign key ("logframe_id") references "logframes" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "entries" add constraint "entries_indicator_id_foreign" foreign key ("logframe_id", "indicator_id") references "indicators" ("logframe_id", "id") on delete cascade;`,
    );
    this.addSql(`alter table "entries" add constraint "entries_denominator_above_zero" check (denominator > 0);`);
    this.addSql(
      `alter table "entries" add constraint "entries_status_check" check ("status" in ('submitted', 'approved', 'returned'));`,
    );
    this.addSql(
      `create or replace function "entries_refuse_locked_fn"() returns trigger as \$\$ begin if least(old."date", new."date") <= (select locked_through from logframes where id = coalesce(new.logframe_id, old.logframe_id)) then raise exception 'An entry dated % is locked: the logframe is closed through %.', least(old."date", new."date"), (select locked_through from logframes where id = coalesce(new.logframe_id, old.logframe_id)) using errcode = 'PL001'; end if; return coalesce(new, old); end; \$\$ language plpgsql;`,
    );
    this.addSql(
      `create trigger "refuse_locked" BEFORE INSERT OR UPDATE OR DELETE on "entries" for each ROW execute function "entries_refuse_locked_fn"();`,
    );

    this.addSql(
      `alter table "assumptions" add constraint "assumptions_logframe_id_foreign" foreign key ("logframe_id") references "logframes" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "assumptions" add constraint "assumptions_result_id_foreign" foreign key ("logframe_id", "result_id") references "results" ("logframe_id", "id") on delete cascade;`,
    );
    this.addSql(
      `alter table "assumptions" add constraint "assumptions_risk_check" check ("risk" in ('low', 'medium', 'high'));`,
    );

    this.addSql(
      `alter table "share_links" add constraint "share_links_logframe_id_foreign" foreign key ("logframe_id") references "logframes" ("id") on delete cascade;`,
    );

    this.addSql(
      `alter table "sign_ins" add constraint "sign_ins_user_id_foreign" foreign key ("user_id") references "users" ("id") on delete cascade;`,
    );

    this.addSql(
      `alter table "refresh_tokens" add constraint "refresh_tokens_sign_in_id_foreign" foreign key ("sign_in_id") references "sign_ins" ("id") on delete cascade;`,
    );

    this.addSql(
      `alter table "password_resets" add constraint "password_resets_user_id_foreign" foreign key ("user_id") references "users" ("id") on delete cascade;`,
    );

    this.addSql(
      `alter table "notifications" add constraint "notifications_user_id_foreign" foreign key ("user_id") references "users" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "notifications" add constraint "notifications_project_id_foreign" foreign key ("project_id") references "projects" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "notifications" add constraint "notifications_logframe_id_foreign" foreign key ("logframe_id") references "logframes" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "notifications" add constraint "notifications_kind_check" check ("kind" in ('review_requested', 'returned', 'period_without_data'));`,
    );

    this.addSql(
      `alter table "organisation_members" add constraint "organisation_members_organisation_id_foreign" foreign key ("organisation_id") references "organisations" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "organisation_members" add constraint "organisation_members_user_id_foreign" foreign key ("user_id") references "users" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "organisation_members" add constraint "organisation_members_role_check" check ("role" in ('member', 'admin'));`,
    );

    this.addSql(
      `alter table "project_members" add constraint "project_members_organisation_id_foreign" foreign key ("organisation_id") references "organisations" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "project_members" add constraint "project_members_project_id_foreign" foreign key ("organisation_id", "project_id") references "projects" ("organisation_id", "id") on delete cascade;`,
    );
    this.addSql(
      `alter table "project_members" add constraint "project_members_user_id_foreign" foreign key ("organisation_id", "user_id") references "organisation_members" ("organisation_id", "user_id") on delete cascade;`,
    );
    this.addSql(
      `alter table "project_members" add constraint "project_members_role_check" check ("role" in ('viewer', 'collector', 'lead'));`,
    );

    this.addSql(
      `alter table "invitations" add constraint "invitations_organisation_id_foreign" foreign key ("organisation_id") references "organisations" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "invitations" add constraint "invitations_created_by_foreign" foreign key ("created_by") references "users" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "invitations" add constraint "invitations_role_check" check ("role" in ('member', 'admin'));`,
    );

    this.addSql(
      `alter table "identities" add constraint "identities_user_id_foreign" foreign key ("user_id") references "users" ("id") on delete cascade;`,
    );

    this.addSql(
      `alter table "api_keys" add constraint "api_keys_organisation_id_foreign" foreign key ("organisation_id") references "organisations" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "api_keys" add constraint "api_keys_project_id_foreign" foreign key ("organisation_id", "project_id") references "projects" ("organisation_id", "id") on delete cascade;`,
    );
    this.addSql(
      `alter table "api_keys" add constraint "api_keys_created_by_foreign" foreign key ("created_by") references "users" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "api_keys" add constraint "api_keys_role_check" check ("role" in ('member', 'viewer', 'collector', 'lead', 'admin'));`,
    );

    this.addSql(
      `alter table "activities" add constraint "activities_logframe_id_foreign" foreign key ("logframe_id") references "logframes" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "activities" add constraint "activities_result_id_foreign" foreign key ("logframe_id", "result_id") references "results" ("logframe_id", "id") on delete cascade;`,
    );
    this.addSql(
      `alter table "activities" add constraint "activities_lead_id_foreign" foreign key ("lead_id") references "users" ("id") on delete set null;`,
    );

    this.addSql(
      `alter table "status_updates" add constraint "status_updates_logframe_id_foreign" foreign key ("logframe_id") references "logframes" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "status_updates" add constraint "status_updates_activity_id_foreign" foreign key ("logframe_id", "activity_id") references "activities" ("logframe_id", "id") on delete cascade;`,
    );
    this.addSql(
      `alter table "status_updates" add constraint "status_updates_status_check" check ("status" in ('planned', 'in_progress', 'delayed', 'completed', 'cancelled'));`,
    );

    this.addSql(
      `alter table "milestones" add constraint "milestones_logframe_id_foreign" foreign key ("logframe_id") references "logframes" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "milestones" add constraint "milestones_activity_id_foreign" foreign key ("logframe_id", "activity_id") references "activities" ("logframe_id", "id") on delete cascade;`,
    );

    this.addSql(
      `alter table "budget_lines" add constraint "budget_lines_logframe_id_foreign" foreign key ("logframe_id") references "logframes" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "budget_lines" add constraint "budget_lines_activity_id_foreign" foreign key ("logframe_id", "activity_id") references "activities" ("logframe_id", "id") on delete set null (activity_id);`,
    );

    this.addSql(
      `alter table "expenses" add constraint "expenses_logframe_id_foreign" foreign key ("logframe_id") references "logframes" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "expenses" add constraint "expenses_budget_line_id_foreign" foreign key ("logframe_id", "budget_line_id") references "budget_lines" ("logframe_id", "id") on delete set null (budget_line_id);`,
    );
    this.addSql(
      `alter table "expenses" add constraint "expenses_status_check" check ("status" in ('submitted', 'approved', 'returned'));`,
    );
    this.addSql(
      `create or replace function "expenses_refuse_locked_fn"() returns trigger as \$\$ begin if least(old."date", new."date") <= (select locked_through from logframes where id = coalesce(new.logframe_id, old.logframe_id)) then raise exception 'An expense dated % is locked: the logframe is closed through %.', least(old."date", new."date"), (select locked_through from logframes where id = coalesce(new.logframe_id, old.logframe_id)) using errcode = 'PL001'; end if; return coalesce(new, old); end; \$\$ language plpgsql;`,
    );
    this.addSql(
      `create trigger "refuse_locked" BEFORE INSERT OR UPDATE OR DELETE on "expenses" for each ROW execute function "expenses_refuse_locked_fn"();`,
    );

    this.addSql(
      `alter table "evidence" add constraint "evidence_logframe_id_foreign" foreign key ("logframe_id") references "logframes" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "evidence" add constraint "evidence_entry_id_foreign" foreign key ("logframe_id", "entry_id") references "entries" ("logframe_id", "id") on delete cascade;`,
    );
    this.addSql(
      `alter table "evidence" add constraint "evidence_expense_id_foreign" foreign key ("logframe_id", "expense_id") references "expenses" ("logframe_id", "id") on delete cascade;`,
    );
    this.addSql(
      `alter table "evidence" add constraint "evidence_has_one_subject" check ((entry_id is null) <> (expense_id is null));`,
    );

    this.addSql(
      `alter table "evidence_files" add constraint "evidence_files_logframe_id_foreign" foreign key ("logframe_id") references "logframes" ("id") on delete cascade;`,
    );
    this.addSql(
      `alter table "evidence_files" add constraint "evidence_files_owner_id_foreign" foreign key ("logframe_id", "owner_id") references "evidence" ("logframe_id", "id") on delete cascade;`,
    );
  }

  override down(): void | Promise<void> {
    this.addSql(`alter table "library_indicators" drop constraint "library_indicators_organisation_id_foreign";`);
    this.addSql(`alter table "dimensions" drop constraint "dimensions_organisation_id_foreign";`);
    this.addSql(`alter table "programs" drop constraint "programs_organisation_id_foreign";`);
    this.addSql(`alter table "projects" drop constraint "projects_organisation_id_foreign";`);
    this.addSql(`alter table "logframes" drop constraint "logframes_organisation_id_foreign";`);
    this.addSql(`alter table "imports" drop constraint "imports_organisation_id_foreign";`);
    this.addSql(`alter table "organisation_members" drop constraint "organisation_members_organisation_id_foreign";`);
    this.addSql(`alter table "project_members" drop constraint "project_members_organisation_id_foreign";`);
    this.addSql(`alter table "invitations" drop constraint "invitations_organisation_id_foreign";`);
    this.addSql(`alter table "api_keys" drop constraint "api_keys_organisation_id_foreign";`);
    this.addSql(`alter table "indicators" drop constraint "indicators_library_indicator_id_foreign";`);
    this.addSql(`alter table "projects" drop constraint "projects_program_id_foreign";`);
    this.addSql(`alter table "logframes" drop constraint "logframes_project_id_foreign";`);
    this.addSql(`alter table "notifications" drop constraint "notifications_project_id_foreign";`);
    this.addSql(`alter table "project_members" drop constraint "project_members_project_id_foreign";`);
    this.addSql(`alter table "api_keys" drop constraint "api_keys_project_id_foreign";`);
    this.addSql(`alter table "imports" drop constraint "imports_logframe_id_foreign";`);
    this.addSql(`alter table "results" drop constraint "results_logframe_id_foreign";`);
    this.addSql(`alter table "learning_notes" drop constraint "learning_notes_logframe_id_foreign";`);
    this.addSql(`alter table "indicators" drop constraint "indicators_logframe_id_foreign";`);
    this.addSql(`alter table "periods" drop constraint "periods_logframe_id_foreign";`);
    this.addSql(`alter table "formula_operands" drop constraint "formula_operands_logframe_id_foreign";`);
    this.addSql(`alter table "entries" drop constraint "entries_logframe_id_foreign";`);
    this.addSql(`alter table "assumptions" drop constraint "assumptions_logframe_id_foreign";`);
    this.addSql(`alter table "share_links" drop constraint "share_links_logframe_id_foreign";`);
    this.addSql(`alter table "notifications" drop constraint "notifications_logframe_id_foreign";`);
    this.addSql(`alter table "activities" drop constraint "activities_logframe_id_foreign";`);
    this.addSql(`alter table "status_updates" drop constraint "status_updates_logframe_id_foreign";`);
    this.addSql(`alter table "milestones" drop constraint "milestones_logframe_id_foreign";`);
    this.addSql(`alter table "budget_lines" drop constraint "budget_lines_logframe_id_foreign";`);
    this.addSql(`alter table "expenses" drop constraint "expenses_logframe_id_foreign";`);
    this.addSql(`alter table "evidence" drop constraint "evidence_logframe_id_foreign";`);
    this.addSql(`alter table "evidence_files" drop constraint "evidence_files_logframe_id_foreign";`);
    this.addSql(`alter table "import_files" drop constraint "import_files_owner_id_foreign";`);
    this.addSql(`alter table "results" drop constraint "results_parent_id_foreign";`);
    this.addSql(`alter table "learning_notes" drop constraint "learning_notes_result_id_foreign";`);
    this.addSql(`alter table "indicators" drop constraint "indicators_result_id_foreign";`);
    this.addSql(`alter table "assumptions" drop constraint "assumptions_result_id_foreign";`);
    this.addSql(`alter table "activities" drop constraint "activities_result_id_foreign";`);
    this.addSql(`alter table "periods" drop constraint "periods_indicator_id_foreign";`);
    this.addSql(`alter table "formula_operands" drop constraint "formula_operands_indicator_id_foreign";`);
    this.addSql(`alter table "formula_operands" drop constraint "formula_operands_operand_id_foreign";`);
    this.addSql(`alter table "entries" drop constraint "entries_indicator_id_foreign";`);
    this.addSql(`alter table "evidence" drop constraint "evidence_entry_id_foreign";`);
    this.addSql(`alter table "sign_ins" drop constraint "sign_ins_user_id_foreign";`);
    this.addSql(`alter table "password_resets" drop constraint "password_resets_user_id_foreign";`);
    this.addSql(`alter table "notifications" drop constraint "notifications_user_id_foreign";`);
    this.addSql(`alter table "organisation_members" drop constraint "organisation_members_user_id_foreign";`);
    this.addSql(`alter table "invitations" drop constraint "invitations_created_by_foreign";`);
    this.addSql(`alter table "identities" drop constraint "identities_user_id_foreign";`);
    this.addSql(`alter table "api_keys" drop constraint "api_keys_created_by_foreign";`);
    this.addSql(`alter table "activities" drop constraint "activities_lead_id_foreign";`);
    this.addSql(`alter table "refresh_tokens" drop constraint "refresh_tokens_sign_in_id_foreign";`);
    this.addSql(`alter table "project_members" drop constraint "project_members_user_id_foreign";`);
    this.addSql(`alter table "status_updates" drop constraint "status_updates_activity_id_foreign";`);
    this.addSql(`alter table "milestones" drop constraint "milestones_activity_id_foreign";`);
    this.addSql(`alter table "budget_lines" drop constraint "budget_lines_activity_id_foreign";`);
    this.addSql(`alter table "expenses" drop constraint "expenses_budget_line_id_foreign";`);
    this.addSql(`alter table "evidence" drop constraint "evidence_expense_id_foreign";`);
    this.addSql(`alter table "evidence_files" drop constraint "evidence_files_owner_id_foreign";`);

    this.addSql(`drop trigger if exists "append_only" on "audit_records";`);
    this.addSql(`drop function if exists "audit_records_append_only_fn"();`);
    this.addSql(`drop table if exists "audit_records" cascade;`);
    this.addSql(`drop table if exists "idempotency_records" cascade;`);
    this.addSql(`drop table if exists "organisations" cascade;`);
    this.addSql(`drop table if exists "library_indicators" cascade;`);
    this.addSql(`drop table if exists "dimensions" cascade;`);
    this.addSql(`drop table if exists "programs" cascade;`);
    this.addSql(`drop table if exists "projects" cascade;`);
    this.addSql(`drop table if exists "logframes" cascade;`);
    this.addSql(`drop table if exists "imports" cascade;`);
    this.addSql(`drop table if exists "import_files" cascade;`);
    this.addSql(`drop table if exists "results" cascade;`);
    this.addSql(`drop table if exists "learning_notes" cascade;`);
    this.addSql(`drop table if exists "indicators" cascade;`);
    this.addSql(`drop trigger if exists "refuse_locked" on "periods";`);
    this.addSql(`drop function if exists "periods_refuse_locked_fn"();`);
    this.addSql(`drop table if exists "periods" cascade;`);
    this.addSql(`drop table if exists "formula_operands" cascade;`);
    this.addSql(`drop trigger if exists "refuse_locked" on "entries";`);
    this.addSql(`drop function if exists "entries_refuse_locked_fn"();`);
    this.addSql(`drop table if exists "entries" cascade;`);
    this.addSql(`drop table if exists "assumptions" cascade;`);
    this.addSql(`drop table if exists "share_links" cascade;`);
    this.addSql(`drop table if exists "users" cascade;`);
    this.addSql(`drop table if exists "sign_ins" cascade;`);
    this.addSql(`drop table if exists "refresh_tokens" cascade;`);
    this.addSql(`drop table if exists "password_resets" cascade;`);
    this.addSql(`drop table if exists "notifications" cascade;`);
    this.addSql(`drop table if exists "organisation_members" cascade;`);
    this.addSql(`drop table if exists "project_members" cascade;`);
    this.addSql(`drop table if exists "invitations" cascade;`);
    this.addSql(`drop table if exists "identities" cascade;`);
    this.addSql(`drop table if exists "api_keys" cascade;`);
    this.addSql(`drop table if exists "activities" cascade;`);
    this.addSql(`drop table if exists "status_updates" cascade;`);
    this.addSql(`drop table if exists "milestones" cascade;`);
    this.addSql(`drop table if exists "budget_lines" cascade;`);
    this.addSql(`drop trigger if exists "refuse_locked" on "expenses";`);
    this.addSql(`drop function if exists "expenses_refuse_locked_fn"();`);
    this.addSql(`drop table if exists "expenses" cascade;`);
    this.addSql(`drop table if exists "evidence" cascade;`);
    this.addSql(`drop table if exists "evidence_files" cascade;`);
  }
}
