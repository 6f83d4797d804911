import type { ReactElement, ReactNode } from 'react';

export interface Column<Row> {
  heading: string;
  cell: (row: Row) => ReactNode;
  /** `figure` lines digits up, `tight` never wraps, and `actions` hides its heading. */
  look?: 'figure' | 'tight' | 'actions';
}

export type Columns<Row> = (Column<Row> | false)[];

/** What is too wide scrolls in here, by keyboard too, and never the page. */
export const Scroller = ({
  label,
  className = '',
  children,
}: {
  label: string;
  className?: string;
  children: ReactNode;
}): ReactElement => (
  <div className={`scroller ${className}`} role="group" aria-label={label} tabIndex={0}>
    {children}
  </div>
);

/** The classes of a table whose rows lay themselves out. Only in a long one are those out of sight skipped. */
export const stripsOf = (rows: number): string => (rows > 40 ? 'strips long' : 'strips');

interface Props<Row> {
  label: string;
  /** The first names the row. */
  columns: Columns<Row>;
  rows: readonly Row[];
}

const keyOf = (row: object, index: number): string | number => ('id' in row ? String(row.id) : index);

export function Table<Row extends object>({ label, columns, rows }: Props<Row>): ReactElement {
  const shown = columns.filter((column) => column !== false);
  const wraps = shown.at(-1)?.look === 'actions' || shown.every(({ look }) => look !== 'figure');
  return (
    <Scroller label={label}>
      <table className={wraps ? 'list stacks' : 'list'} aria-label={label}>
        <thead>
          <tr>
            {shown.map(({ heading, look }) => (
              <th key={heading} scope="col" className={look}>
                {look === 'actions' ? <span className="unseen">{heading}</span> : heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={keyOf(row, index)}>
              {shown.map(({ heading, look, cell }, place) =>
                place === 0 ? (
                  <th key={heading} scope="row" className={look}>
                    {cell(row)}
                  </th>
                ) : (
                  <td key={heading} className={look} data-heading={heading}>
                    {cell(row)}
                  </td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
