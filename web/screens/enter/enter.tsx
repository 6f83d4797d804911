import { Link } from '@tanstack/react-router';
import { type ReactElement, useEffect, useEffectEvent } from 'react';
import { useAll, useRead } from '../../api/queries.js';
import type { Schemas } from '../../api/types.js';
import { uploadTableDialog } from '../../editors/table-upload.js';
import { daysOf, inFull, periodName, today } from '../../locale/index.js';
import { Button } from '../../parts/button.js';
import { Choice, type Option } from '../../parts/filters.js';
import { useLogframe } from '../../parts/scope.js';
import { NotOffered, Screen } from '../../parts/screen.js';
import { Empty, Loaded, Loading } from '../../parts/states.js';
import { useView } from '../../parts/view.js';
import { PeriodForm } from './period-form.js';
import './enter.css';

type Period = Schemas['ReportingPeriodDto'];

function optionFor(period: Period): Option {
  const { start, end, closed, unreported } = period;
  const notes = [
    periodName(period) !== daysOf(period) && daysOf(period),
    closed ? 'closed' : start <= today() && unreported > 0 && `${inFull(unreported)} to report`,
  ];
  return [`${start} ${end}`, [periodName(period), ...notes].filter(Boolean).join(' · ')];
}

function PeriodChoice({ opened }: { opened?: Period }): ReactElement | null {
  const [{ logframeId }, [view, changeView]] = [useLogframe(), useView()];
  const periods =
    useRead('/logframes/{logframeId}/reporting-periods', { logframeId }).data?.periods ?? (opened ? [opened] : []);
  const chosen = opened ?? periods.find(({ start, end }) => start === view.start && end === view.end);
  const options = periods.map(optionFor);
  if (options.length === 0) return null;
  return (
    <Choice
      label="Period"
      options={chosen ? options : [['', 'Choose a period'], ...options]}
      value={chosen ? `${chosen.start} ${chosen.end}` : ''}
      onChange={(value) => {
        const [start, end] = value.split(' ');
        changeView({ start, end });
      }}
    />
  );
}

function Entering(): ReactElement {
  const { logframeId, organisationId, may } = useLogframe();
  const [{ start, end }, changeView] = useView();
  const sheet = useRead(
    '/logframes/{logframeId}/entry-sheet',
    { logframeId, start, end, asOf: today() },
    { keepShown: true },
  );
  const dimensions = useAll('/organisations/{organisationId}/dimensions', { organisationId });
  const shown = sheet.data?.period;
  // The last period's grid must not take figures that are meant for the one on its way.
  const isOutdated = sheet.isPlaceholderData && (shown?.end !== end || shown?.start !== start);
  const opened = isOutdated ? undefined : shown;

  // The service would choose another period once this one is done, so its choice goes into the address.
  const settleOn = useEffectEvent((period: Period) =>
    changeView({ start: period.start, end: period.end }, { replace: true }),
  );
  useEffect(() => {
    if (opened && !end && !sheet.isPlaceholderData) settleOn(opened);
  }, [opened, end, sheet.isPlaceholderData]);

  return (
    <Screen
      title="Enter data"
      actions={
        <>
          <PeriodChoice opened={opened} />
          <Button onPress={() => uploadTableDialog(logframeId, 'entries')}>Upload a table</Button>
        </>
      }
    >
      <Loaded from={[sheet, dimensions]}>
        {({ period, indicators }, all) =>
          isOutdated ? (
            <Loading />
          ) : period ? (
            <PeriodForm key={period.start + period.end} period={period} indicators={indicators} dimensions={all} />
          ) : (
            <Empty title={end ? 'No indicator has this period.' : 'No indicator has periods yet.'}>
              {may('design') && (
                <Link to="/logframes/$logframeId/design" params={{ logframeId }}>
                  Set periods and targets under Design
                </Link>
              )}
            </Empty>
          )
        }
      </Loaded>
    </Screen>
  );
}

export const Enter = (): ReactElement =>
  useLogframe().may('enter') ? (
    <Entering />
  ) : (
    <NotOffered title="Enter data" who="the project’s collectors and leads" />
  );
