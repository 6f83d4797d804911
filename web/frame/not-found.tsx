import { Link } from '@tanstack/react-router';
import type { ReactElement } from 'react';
import { Screen } from '../parts/screen.js';
import { Empty } from '../parts/states.js';

export const NotFound = (): ReactElement => (
  <Screen title="There is nothing here">
    <Empty title="The address is wrong, it was deleted, or you may not see it.">
      <Link to="/" className="button primary">
        Go to the start
      </Link>
    </Empty>
  </Screen>
);
