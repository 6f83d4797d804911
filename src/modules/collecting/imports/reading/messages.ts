import type { FormatErrorCode } from '../../../../formats/format-error.js';
import type { Plan } from '../../../../formats/plan.js';
import type { FileToRead } from '../../../../formats/read-file.js';
import type { RecordTables } from '../../../../formats/sheets/records/read-records.js';

/** What a file is read as: projects to create, or records for an existing logframe. */
export interface Contents {
  plan: Plan;
  records: RecordTables;
}

export interface ReadRequest extends Omit<FileToRead, 'bytes'> {
  bytes: Uint8Array;
  kind: keyof Contents;
}

/** The long list of a content, which comes in pieces so that the main thread never unpacks a whole file in one go. */
export const LONG_LIST = { plan: 'projects', records: 'rows' } as const;

export type ReaderMessage =
  | { kind: 'progress'; share: number }
  | { kind: 'piece'; serialised: Uint8Array }
  | { kind: 'done'; rest: object }
  | { kind: 'refused'; code: FormatErrorCode; message: string };
