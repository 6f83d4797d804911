import type { ReactElement } from 'react';
import { useRead } from '../../api/queries.js';
import { inFull } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { Choice } from '../../parts/filters.js';
import { useOrganisation } from '../../parts/scope.js';
import { Section } from '../../parts/screen.js';
import { Loaded } from '../../parts/states.js';
import { useView } from '../../parts/view.js';
import { SheetGrid, type SheetProps } from './sheet-grid.js';

export const WINDOW_ROWS = 60;

export function Sheet(props: SheetProps): ReactElement {
  const { id, mapping, cells: counts } = props.job;
  const [{ organisationId }, [view, changeView]] = [useOrganisation(), useView()];
  const from = Math.max(1, Math.trunc(Number(view.from)) || 1);
  const params = { organisationId, id, sheet: view.sheet ?? mapping?.tables[0]?.sheet, from, limit: WINDOW_ROWS };
  const cells = useRead('/organisations/{organisationId}/imports/{id}/cells', params, { keepShown: true, fixed: true });
  const { sheets = [], sheet = '', next = null } = cells.data ?? {};
  const moveTo = (row: number) => () => {
    changeView({ from: String(Math.max(1, row)) }, { replace: true });
  };
  return (
    <Section
      title="Your sheet"
      about={`${inFull(counts.used)} of ${inFull(counts.total)} cells are read. The grey ones are left out.`}
      actions={
        <>
          {sheets.length > 1 && (
            <Choice
              label="Sheet"
              value={sheet}
              options={sheets.map(({ name }) => [
                name,
                mapping?.tables.some((table) => table.sheet === name) ? name : `${name} (not read)`,
              ])}
              onChange={(name) => changeView({ sheet: name, from: undefined }, { replace: true })}
            />
          )}
          {(from > 1 || next) && (
            <>
              <Button onPress={moveTo(from - WINDOW_ROWS)} disabled={from === 1}>
                Earlier rows
              </Button>
              <Button onPress={moveTo(next ?? from)} disabled={!next}>
                Later rows
              </Button>
            </>
          )}
        </>
      }
    >
      <Loaded from={[cells]}>{(window) => <SheetGrid {...props} cells={window} />}</Loaded>
    </Section>
  );
}
