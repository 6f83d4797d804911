import type { ReactElement } from 'react';
import { useLogframe, useOrganisation } from '../../parts/scope.js';
import { NotOffered, Screen } from '../../parts/screen.js';
import { Closing } from './closing.js';
import { Queue } from './queue.js';

const ABOUT = 'A figure counts only once it is approved.';

export const OrganisationReview = (): ReactElement => (
  <Screen title="Review" about={ABOUT}>
    <Queue within={{ organisationId: useOrganisation().organisationId }} />
  </Screen>
);

export function LogframeReview(): ReactElement {
  const { logframeId, may } = useLogframe();
  if (!may('approve')) return <NotOffered title="Review" who="the project’s leads" />;
  return (
    <Screen title="Review" about={ABOUT}>
      <Queue within={{ logframeId }} />
      <Closing />
    </Screen>
  );
}
