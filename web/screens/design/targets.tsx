import { type ReactElement, useEffect, useId, useRef, useState } from 'react';
import { isInside } from '../../../src/domain/days.js';
import { item } from '../../api/item.js';
import { useAll, useRead } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { breakdownFields, withBreakdown } from '../../editors/breakdown-fields.js';
import { type Editable, RowActions, saveChanges } from '../../forms/changing.js';
import type { Field } from '../../forms/fields.js';
import { Form } from '../../forms/form.js';
import { InPlace } from '../../forms/in-place.js';
import { daysOf, periodName } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { asReported, partsInWords } from '../../parts/figures.js';
import { useLogframe } from '../../parts/scope.js';
import { Loaded } from '../../parts/states.js';
import { Table } from '../../parts/table.js';
import { pasteTargets } from './paste-targets.js';
import {
  addPeriodDialog,
  morePeriodsDialog,
  type Period,
  periodFields,
  seriesFields,
  setPeriods,
} from './period-forms.js';
import type { Indicator } from './plan.js';

const REASON: Field = {
  name: 'reason',
  label: 'Reason for a revised target',
  hint: 'It is kept in the target’s history.',
};

function FirstPeriods({ indicator }: { indicator: Indicator }): ReactElement {
  const { logframeId, project } = useLogframe();
  return (
    <Loaded from={[useRead('/logframes/{logframeId}/reporting-periods', { logframeId })]}>
      {({ periods }) => (
        <Form
          fields={seriesFields(indicator)}
          initial={{
            start: project.start ?? periods.map(({ start }) => start).sort()[0],
            end: project.end ?? periods.at(-1)?.end,
          }}
          action="Set periods"
          onSubmit={({ values }) => setPeriods(indicator, { ...values, mode: 'extend' })}
        />
      )}
    </Loaded>
  );
}

interface TableProps {
  indicator: Indicator;
  periods: Period[];
  dimensions: Schemas['DimensionDto'][];
}

function TargetTable({ indicator, periods, dimensions }: TableProps): ReactElement {
  const { logframeId, logframe } = useLogframe();
  const [[reason, setReason], reasonId] = [useState(''), useId()];
  const { measure, accumulation, id: indicatorId } = indicator;
  const target: Field =
    measure === 'qualitative'
      ? { name: 'targetText', label: 'Target' }
      : { name: 'target', label: 'Target', kind: 'number' };
  const isClosed = ({ end }: Period): boolean => end <= (logframe.lockedThrough ?? '');
  const editable = (period: Period): Editable<Period, Record<string, unknown>> => ({
    ...withBreakdown(
      item('/logframes/{logframeId}/indicators/{indicatorId}/periods/{id}', { logframeId, indicatorId, id: period.id }),
      period,
      'targetBreakdown',
    ),
    fields: [...periodFields(indicator), ...(measure === 'qualitative' ? [] : breakdownFields(dimensions)), REASON],
  });
  const setTarget = (period: Period, value: unknown): Promise<void> =>
    saveChanges(editable(period), { [target.name]: value, reason: reason.trim() || undefined });
  // A year among its quarters would be taken for one of them.
  const holders = new Set(periods.filter((period) => periods.some((other) => isInside(other, period))));
  const holdsOthers = (period: Period): boolean => holders.has(period);
  const listed = periods.toSorted((a, b) => Number(holdsOthers(a)) - Number(holdsOthers(b)));
  const alike = (first: Period): Period[] =>
    listed.slice(listed.indexOf(first)).filter((period) => holdsOthers(period) === holdsOthers(first));
  return (
    <>
      <Table
        label={`Targets of ${indicator.name}`}
        rows={listed}
        columns={[
          {
            heading: 'Period',
            look: 'tight',
            cell: (period) => (
              <>
                {periodName(period)} {period.label && <span className="soft">{daysOf(period)}</span>}
              </>
            ),
          },
          {
            heading: accumulation === 'running' ? 'Target, as the total so far' : 'Target',
            cell: (period) => (
              <>
                {isClosed(period) ? (
                  asReported({ value: period.target, text: period.targetText }, measure)
                ) : (
                  <InPlace
                    field={target}
                    label={`Target for ${periodName(period)}`}
                    row={period}
                    onSave={setTarget}
                    onCells={(cells) => pasteTargets(cells, alike(period), setTarget)}
                  />
                )}
                <small>{partsInWords(period.targetBreakdown, measure)}</small>
              </>
            ),
          },
          {
            heading: 'Actions',
            look: 'actions',
            cell: (period) =>
              isClosed(period) ? (
                <span className="badge">Closed</span>
              ) : (
                <RowActions
                  name={periodName(period)}
                  {...editable(period)}
                  consequence="Its target is lost. Entries that are dated in it stay."
                />
              ),
          },
        ]}
      />
      <div className="filters">
        <div className="filter">
          <label htmlFor={reasonId}>Reason for revising</label>
          <input
            id={reasonId}
            value={reason}
            placeholder="Kept with each change"
            onChange={({ target: input }) => setReason(input.value)}
          />
        </div>
        <div className="actions">
          <Button onPress={() => addPeriodDialog(indicator)}>Add one period</Button>
          <Button onPress={() => morePeriodsDialog(indicator, periods)}>Extend or replace</Button>
        </div>
      </div>
    </>
  );
}

export function Targets({ indicator }: { indicator: Indicator }): ReactElement {
  const { logframeId, organisationId } = useLogframe();
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    element.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  return (
    <div
      className="targets"
      tabIndex={-1}
      ref={element}
      role="group"
      aria-label={`Periods and targets of ${indicator.name}`}
    >
      <Loaded
        from={[
          useAll('/logframes/{logframeId}/indicators/{indicatorId}/periods', { logframeId, indicatorId: indicator.id }),
          useAll('/organisations/{organisationId}/dimensions', { organisationId }),
        ]}
      >
        {(periods, dimensions) =>
          periods.length === 0 ? (
            <FirstPeriods indicator={indicator} />
          ) : (
            <TargetTable {...{ indicator, periods, dimensions }} />
          )
        }
      </Loaded>
    </div>
  );
}
