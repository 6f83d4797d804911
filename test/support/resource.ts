import type { TestUser } from './people.js';
import type { Workspace } from './workspace.js';

export type Role = 'member' | 'viewer' | 'collector' | 'lead' | 'admin';

/** A workspace that holds one of every resource. */
export interface Fixture {
  space: Workspace;
  /** By their role. */
  people: Record<string, TestUser>;
  /** By the name of the resource. */
  ids: Record<string, string>;
}

/** The default export of a `*.resource.ts` file. It gives the resource all the tests in test/api/. */
export interface Resource {
  /** The last segment of its collection's path. */
  name: string;
  /** The scope in that path. */
  under: 'organisation' | 'project' | 'logframe';
  /** The lowest role that may write it. */
  editor: Role;
  /** A body that creates one. It is sent many times. */
  body: (fixture: Fixture) => object | Promise<object>;
  /** A body that changes one. */
  change: object;
  /** The lowest role that may read it, if that is not `member`. */
  reader?: Role;
  /** The lowest role for further routes, by their last segment, where it is not the editor's or the reader's. */
  actions?: Record<string, Role>;
  /** The resources whose ids `body` takes from `ids`. */
  needs?: string[];
  /** The resource that an id field refers to, where its name does not say so as `budgetLineId` does. */
  idFields?: Record<string, string>;
  /** The path of the collection, if it is not right under the scope. */
  collection?: (fixture: Fixture) => string;
  /** Where an item is addressed, if not under the collection. */
  items?: string;
}
