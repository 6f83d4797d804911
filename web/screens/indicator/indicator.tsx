import { Link } from '@tanstack/react-router';
import type { ReactElement } from 'react';
import { comparedApart } from '../../../src/formats/figure-notes.js';
import { useAll, useRead, write } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { addEntryDialog, entryColumns } from '../../editors/entries.js';
import { coded, inFigures, onDay, wholePercent } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { asReported, Flags, kindInWords, StatusBadge } from '../../parts/figures.js';
import { AsOf, useAsOf } from '../../parts/filters.js';
import { PagedTable } from '../../parts/paged.js';
import { RichText } from '../../parts/rich-text.js';
import { useLogframe } from '../../parts/scope.js';
import { Facts, Screen, Section } from '../../parts/screen.js';
import { Loaded, Notice } from '../../parts/states.js';
import { useRouteId } from '../../parts/view.js';
import { Explanation } from './explanation.js';
import { Periods } from './periods.js';
import './indicator.css';

type Stored = Schemas['IndicatorDto'];

function Standing({
  progress,
  indicator,
}: {
  progress: Schemas['IndicatorProgressDto'];
  indicator: Stored;
}): ReactElement {
  const { status, measure, toDate, overall, flags } = progress;
  const { baseline, baselineText, baselineDate } = indicator;
  const compared = comparedApart(toDate);
  const [{ actual, target }, scope] = compared ? [compared, 'compared'] : [toDate, 'to date'];
  const isNumeric = measure !== 'qualitative';
  return (
    <>
      <Facts
        facts={[
          ['Status', <StatusBadge key="status" status={status} />],
          isNumeric && [`Actual ${scope}`, inFigures(actual, measure)],
          isNumeric && [`Target ${scope}`, inFigures(target, measure)],
          isNumeric &&
            (toDate.fromBaseline === null
              ? ['Achieved', wholePercent(toDate.percent)]
              : ['Of the way from baseline', wholePercent(toDate.fromBaseline)]),
          isNumeric && ['Actual so far', inFigures(overall.actual, measure)],
          isNumeric && ['Final target', inFigures(overall.target, measure)],
          [
            baselineDate ? `Baseline, ${onDay(baselineDate)}` : 'Baseline',
            asReported({ value: baseline, text: baselineText }, measure),
          ],
        ]}
      />
      <Flags flags={flags} />
    </>
  );
}

function Entries({ indicator }: { indicator: Stored }): ReactElement {
  const { logframeId, organisationId, may } = useLogframe();
  const dimensions = useAll('/organisations/{organisationId}/dimensions', { organisationId }).data ?? [];
  return (
    <Section
      title="Entries"
      actions={
        may('enter') &&
        !indicator.formula && (
          <Button onPress={() => addEntryDialog(logframeId, indicator, dimensions)}>Add an entry</Button>
        )
      }
    >
      <PagedTable
        label="Entries"
        path="/logframes/{logframeId}/entries"
        params={{ logframeId, indicatorId: indicator.id, sort: '-date' }}
        columns={entryColumns(() => indicator, dimensions)}
        empty={
          indicator.formula
            ? 'It is worked out from other indicators, and takes no entries.'
            : 'Nothing has been reported yet.'
        }
      />
    </Section>
  );
}

function Shown({ indicator }: { indicator: Stored }): ReactElement {
  const { logframeId, may } = useLogframe();
  const { id, description, meansOfVerification, unconfirmed, version } = indicator;
  const progress = useRead(
    '/logframes/{logframeId}/indicators/{id}/progress',
    { logframeId, id, asOf: useAsOf() },
    { keepShown: true },
  );
  const confirm = (): Promise<unknown> =>
    write('patch', '/logframes/{logframeId}/indicators/{id}', { logframeId, id }, {}, { version });
  return (
    <Screen
      title={coded(indicator)}
      about={kindInWords(indicator)}
      actions={
        <>
          <AsOf />
          {may('design') && (
            <Link to="/logframes/$logframeId/design" params={{ logframeId }} search={{ open: id }} className="button">
              Edit targets
            </Link>
          )}
        </>
      }
    >
      <Loaded from={[progress]}>
        {(data) => (
          <>
            <Standing progress={data} indicator={indicator} />
            {unconfirmed && may('design') && (
              <Notice>
                <p>
                  Check how it adds up, whether higher is better, and its periods. An admin finds each guess under
                  Import, with the file.
                </p>
                <Button onPress={confirm}>Confirm that it was read rightly</Button>
              </Notice>
            )}
            <Section title="Targets and actuals">
              <Periods progress={data} />
            </Section>
          </>
        )}
      </Loaded>
      <Section title="Why is it this figure?">
        <Explanation indicator={indicator} />
      </Section>
      <Entries indicator={indicator} />
      {(description ?? meansOfVerification) && (
        <Section title="Definition">
          <RichText sanitised={description} />
          {meansOfVerification && (
            <p>
              <strong>Means of verification:</strong> {meansOfVerification}
            </p>
          )}
        </Section>
      )}
    </Screen>
  );
}

export function Indicator(): ReactElement {
  const [{ logframeId }, id] = [useLogframe(), useRouteId('indicatorId')];
  return (
    <Loaded from={[useRead('/logframes/{logframeId}/indicators/{id}', { logframeId, id })]}>
      {(indicator) => <Shown key={id} indicator={indicator} />}
    </Loaded>
  );
}
