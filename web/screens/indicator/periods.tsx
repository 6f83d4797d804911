import type { ReactElement } from 'react';
import { ChartKey, IndicatorChart } from '../../../src/charts/indicator-chart.js';
import { enclosingPeriods, NIL_WORDS, revisedFrom } from '../../../src/formats/figure-notes.js';
import type { Schemas } from '../../api/types.js';
import { targetHistoryDialog } from '../../editors/target-history.js';
import { FORMATTING, inFigures, NONE, periodName, wholePercent } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { useLogframe } from '../../parts/scope.js';
import { Empty } from '../../parts/states.js';
import { Table } from '../../parts/table.js';

export function Periods({ progress }: { progress: Schemas['IndicatorProgressDto'] }): ReactElement {
  const { logframeId } = useLogframe();
  const { periods, measure, asOf } = progress;
  if (periods.length === 0) return <Empty title="It has no periods yet." />;
  // A year drawn among its quarters would look like a fifth.
  const holders = new Set(enclosingPeriods(periods).values());
  const drawn = periods.filter((period) => !holders.has(period));
  const isWorded = measure === 'qualitative';
  const shown = (figure: number | null, text: string | null): string =>
    figure === null ? (text ?? NONE) : inFigures(figure, measure);
  return (
    <div className="periods">
      {drawn.some(({ target, actual }) => (target ?? actual) !== null) && (
        <div>
          <IndicatorChart indicator={progress} periods={drawn} asOf={asOf} formatting={FORMATTING} />
          <ChartKey />
        </div>
      )}
      <Table
        label="Periods"
        rows={periods}
        columns={[
          { heading: 'Period', look: 'tight', cell: periodName },
          {
            heading: 'Target',
            look: isWorded ? undefined : 'figure',
            cell: (period) => (
              <>
                {shown(period.target, period.targetText)}
                {revisedFrom(period) !== null && <small>first {inFigures(period.originalTarget, measure)}</small>}
              </>
            ),
          },
          {
            heading: 'Actual',
            look: isWorded ? undefined : 'figure',
            cell: ({ actual, actualText, nil }) => shown(actual, nil ? NIL_WORDS : actualText),
          },
          !isWorded && { heading: 'Achieved', look: 'figure', cell: ({ percent }) => wholePercent(percent) },
          {
            heading: 'History',
            look: 'actions',
            cell: (period) => (
              <Button
                look="quiet"
                label={`History of the target for ${periodName(period)}`}
                onPress={() => targetHistoryDialog(logframeId, progress, period)}
              >
                History
              </Button>
            ),
          },
        ]}
      />
    </div>
  );
}
