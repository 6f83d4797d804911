import { keep, keptNames, readKept } from '../../api/kept.js';
import type { Schemas } from '../../api/types.js';

export type Job = Schemas['ImportDto'];
export type Question = Schemas['QuestionDto'];
export type TableMapping = Schemas['TableMappingDto'];

/** All that the user has said about a file. Each reading starts from the upload again, so any of it can be taken back. */
export interface Choices {
  uploadId: string;
  answers: Partial<Record<string, string>>;
  /** Every question so far, in the order of asking. The service leaves out those that are answered. */
  asked: Question[];
  /** Only the corrections. The service proposes the rest, so that it follows the answers. */
  tables?: TableMapping[];
  name?: string;
  currency?: string;
  afresh?: boolean;
}

const KEPT = 'import:';

/** Each reading has an address, so the back button takes a choice back. */
export const choicesOf = (importId: string): Choices =>
  (readKept(KEPT + importId) as Choices | null) ?? { uploadId: importId, answers: {}, asked: [] };

export const keepChoices = (importId: string, choices: Choices): boolean => keep(KEPT + importId, choices);

export function forgetChoices(): void {
  for (const name of keptNames()) if (name.startsWith(KEPT)) keep(name, null);
}

export function questionsOf({ asked, answers }: Choices, { questions = [] }: Job): Question[] {
  const open = new Map(questions.map((question) => [question.id, question]));
  const earlier = asked.flatMap((question) => open.get(question.id) ?? (answers[question.id] ? question : []));
  return [...earlier, ...questions.filter(({ id }) => !asked.some((question) => question.id === id))];
}

export const optionsOf = ({ answers, tables, name, currency, afresh }: Choices): Schemas['ImportOptionsDto'] => ({
  name,
  currency,
  ...(afresh && { reuseMapping: false }),
  ...(Object.keys(answers).length > 0 && { answers: answers as Record<string, string> }),
  ...(tables && { mapping: { tables } }),
});

export const isReused = ({ warnings }: Job): boolean => warnings.some(({ code }) => code === 'mapping_reused');

/** What an earlier import was told is in its mapping only, so then the corrections start from all of that. */
function startingTables({ tables }: Choices, job: Job): TableMapping[] {
  const read = job.mapping?.tables ?? [];
  return (
    tables ??
    (isReused(job)
      ? read
      : read.map(({ sheet, headerRows, firstRow, lastRow }) => ({
          sheet,
          headerRows,
          firstRow,
          lastRow,
          columns: [],
          onlyCorrections: true,
        })))
  );
}

/** Of several on one sheet, the one that a row belongs to. */
export function tableAt<Table extends TableMapping>(
  tables: readonly Table[],
  sheet: string,
  row: number,
): Table | undefined {
  const own = tables.filter((table) => table.sheet === sheet);
  return own.findLast(({ headerRows: [top = 1] }) => top <= row) ?? own[0];
}

/** Changes the table that a row belongs to. A sheet that was not read gets one, with that row as its header. */
export function withTable(
  choices: Choices,
  job: Job,
  sheet: string,
  row: number,
  change: (table: TableMapping) => TableMapping,
): Choices {
  const tables = startingTables(choices, job);
  const table = tableAt(tables, sheet, row);
  return {
    ...choices,
    tables: table
      ? tables.map((one) => (one === table ? change(one) : one))
      : [...tables, change({ sheet, headerRows: [row], columns: [], onlyCorrections: true })],
  };
}

/** Puts a correction in place of any earlier one for the same column, row or cell. */
export const replacing = <Entry>(list: readonly Entry[] | undefined, entry: Entry, key: keyof Entry): Entry[] => [
  ...(list ?? []).filter((other) => other[key] !== entry[key]),
  entry,
];
