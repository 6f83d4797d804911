import { Outlet } from '@tanstack/react-router';
import type { ReactElement } from 'react';
import { Dialogs } from '../parts/dialogs.js';
import { Messages } from '../parts/messages.js';

export const Root = (): ReactElement => (
  <>
    <Outlet />
    <Dialogs />
    <Messages />
  </>
);
