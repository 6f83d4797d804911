import { askFirst } from '../../forms/form-dialog.js';
import { counted, inFull, periodName, readNumber } from '../../locale/index.js';
import { Table } from '../../parts/table.js';
import type { Period } from './period-forms.js';

/** Gives one row or one column of a spreadsheet to these periods in turn, once the user has seen what goes where. */
export async function pasteTargets(
  cells: string[],
  periods: Period[],
  save: (period: Period, target: number) => Promise<unknown>,
): Promise<void> {
  if (cells.length > periods.length)
    throw new Error(
      `Nothing was pasted: there are ${cells.length} cells, and from here ${counted(periods.length, 'period')}.`,
    );
  const rows = periods.slice(0, cells.length).flatMap((period, index) => {
    const text = cells[index] ?? '';
    const typed = readNumber(text);
    if (text === '') return [];
    if ('fault' in typed) throw new Error(`Nothing was pasted: “${text}” is not a number. ${typed.fault}.`);
    return { period, target: Number(typed.plain), doubt: typed.doubt };
  });
  const left = [...rows];
  await askFirst({
    title: 'Set these targets?',
    action: 'Set targets',
    intro: (
      <Table
        label="Pasted targets"
        rows={rows}
        columns={[
          { heading: 'Period', cell: ({ period }) => periodName(period) },
          {
            heading: 'Target',
            look: 'figure',
            cell: ({ target, doubt }) => (
              <>
                {inFull(target)}
                <small className="doubt">{doubt}</small>
              </>
            ),
          },
        ]}
      />
    ),
    async onYes() {
      // After a failure, a second try goes on from where this one stopped.
      for (const { period, target } of [...left]) {
        await save(period, target);
        left.shift();
      }
    },
  });
}
