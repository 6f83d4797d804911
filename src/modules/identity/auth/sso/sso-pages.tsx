import type { ReactElement } from 'react';
import { Card } from '../../../../platform/pages/page.js';

export const invitationAcceptedPage = (): ReactElement => (
  <Card title="You have joined">
    <p>The invitation is accepted. From now on, sign in through single sign-on.</p>
  </Card>
);
