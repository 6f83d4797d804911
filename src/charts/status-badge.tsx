import type { ReactElement } from 'react';
import type { Status } from '../domain/arithmetic/achievement.js';
import { STATUS_WORDS } from '../formats/status-words.js';

/** Each status has a shape and a word as well as a colour. */
const SHAPES: Record<Status, string> = {
  ahead: 'M5 1 9.5 9h-9z',
  on_track: 'M5 1a4 4 0 1 0 0 8 4 4 0 0 0 0-8z',
  behind: 'M5 9.5.5 1.5h9z',
  no_data: 'M5 .5 9.5 5 5 9.5.5 5z',
  no_target: 'M1 4h8v2H1z',
  not_due: 'M1 4h8v2H1z',
  not_measured: 'M1 4h8v2H1z',
};

export const StatusBadge = ({ status }: { status: Status }): ReactElement => (
  <span className={`badge ${status}`}>
    <svg viewBox="0 0 10 10" width="10" height="10" aria-hidden="true">
      <path d={SHAPES[status]} />
    </svg>
    {STATUS_WORDS[status]}
  </span>
);
