import type { ReactElement } from 'react';
import { useAll } from '../api/queries.js';
import type { Schemas } from '../api/types.js';
import { atTime, NONE, periodName } from '../locale/index.js';
import { showDialog } from '../parts/dialogs.js';
import { asReported, partsInWords, personName } from '../parts/figures.js';
import { Empty, Loaded } from '../parts/states.js';
import { Table } from '../parts/table.js';

type Indicator = Pick<Schemas['IndicatorDto'], 'id' | 'measure'>;

function History({
  logframeId,
  indicator,
  id,
}: {
  logframeId: string;
  indicator: Indicator;
  id: string;
}): ReactElement {
  const { measure, id: indicatorId } = indicator;
  const target = (value: number | null, text: string | null, parts: Schemas['PartDto'][]): ReactElement => (
    <>
      {asReported({ value, text }, measure)}
      <small>{partsInWords(parts, measure)}</small>
    </>
  );
  return (
    <Loaded
      from={[
        useAll('/logframes/{logframeId}/indicators/{indicatorId}/periods/{id}/history', {
          logframeId,
          indicatorId,
          id,
        }),
      ]}
    >
      {(changes) =>
        changes.length === 0 ? (
          <Empty title="This target has never been changed." />
        ) : (
          <Table
            label="Changes"
            rows={changes}
            columns={[
              { heading: 'When', look: 'tight', cell: ({ createdAt }) => atTime(createdAt) },
              { heading: 'Who', cell: ({ actorName }) => personName(actorName) },
              { heading: 'From', cell: ({ from, fromText, fromBreakdown }) => target(from, fromText, fromBreakdown) },
              { heading: 'To', cell: ({ to, toText, toBreakdown }) => target(to, toText, toBreakdown) },
              { heading: 'Reason', cell: ({ reason }) => reason ?? NONE },
            ]}
          />
        )
      }
    </Loaded>
  );
}

export const targetHistoryDialog = (
  logframeId: string,
  indicator: Indicator,
  period: Schemas['PeriodProgressDto'],
): Promise<unknown> =>
  showDialog(
    `History of the target for ${periodName(period)}`,
    () => <History logframeId={logframeId} indicator={indicator} id={period.id} />,
    { wide: true },
  );
