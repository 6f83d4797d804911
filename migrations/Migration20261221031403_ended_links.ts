import { Migration } from '@mikro-orm/migrations';

export class Migration20261221031403_ended_links extends Migration {
  override name = 'Migration20261221031403_ended_links';

  override up(): void | Promise<void> {
    this.addSql(`alter table "share_links" add "ended_at" timestamptz null;`);

    this.addSql(`alter table "notifications" drop constraint "notifications_kind_check";`);
    this.addSql(
      `alter table "notifications" add constraint "notifications_kind_check" check ("kind" in ('review_requested', 'returned', 'period_without_data', 'closed_before_review', 'share_link_ended'));`,
    );
  }

  override down(): void | Promise<void> {
    this.addSql(`delete from "notifications" where "kind" in ('closed_before_review', 'share_link_ended');`);
    this.addSql(`alter table "notifications" drop constraint "notifications_kind_check";`);
    this.addSql(
      `alter table "notifications" add constraint "notifications_kind_check" check ("kind" in ('review_requested', 'returned', 'period_without_data'));`,
    );

    this.addSql(`alter table "share_links" drop column "ended_at";`);
  }
}
