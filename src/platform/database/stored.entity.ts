import type { Opt } from '@mikro-orm/core';
import { Entity, PrimaryKey, Property } from '@mikro-orm/decorators/legacy';
import { v7 as timeOrderedUuid } from 'uuid';

/** Ids grow with time, so sorting by id lists rows in the order they were made. */
export const newId = (): string => timeOrderedUuid();

export const compareIds = (a: { id: string }, b: { id: string }): number => (a.id < b.id ? -1 : 1);

@Entity({ abstract: true })
export abstract class Row {
  @PrimaryKey({ type: 'uuid' })
  id: Opt<string> = newId();

  @Property({ type: 'datetime' })
  createdAt: Opt<Date> = new Date();
}

/** A row that people edit. Its version is its ETag. */
@Entity({ abstract: true })
export abstract class EditableRow extends Row {
  @Property({ type: 'datetime', onUpdate: () => new Date() })
  updatedAt: Opt<Date> = new Date();

  @Property({ type: 'integer', version: true })
  version!: Opt<number>;
}

/** What an import last wrote to a row. A field that differs from it now was edited by someone. */
export interface Imported {
  /** Evidence by which the next import knows the row again, strongest first. */
  marks: string[];
  values: Record<string, unknown>;
  /** On an entry that release 0.1.0 stored as what its sites leave of a level: the site that it counts under. */
  impliedSite?: string;
}

/** A row that may have come from a file. */
@Entity({ abstract: true })
export abstract class ImportableRow extends EditableRow {
  @Property({ type: 'json', nullable: true })
  imported: Imported | null = null;
}
