import type { VNode } from 'preact';
import type { Status } from '../../../../domain/arithmetic/achievement.js';
import { STATUS_WORDS } from '../../../../formats/status-words.js';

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

export const StatusBadge = ({ status }: { status: Status }): VNode => (
  <span class={`badge ${status}`}>
    <svg viewBox="0 0 10 10" width="10" height="10" aria-hidden="true">
      <path d={SHAPES[status]} />
    </svg>
    {STATUS_WORDS[status]}
  </span>
);

/** Anything above zero is wide enough to be seen. */
const within = (percent: number): string => `${(percent > 0 ? Math.min(100, Math.max(0.5, percent)) : 0).toFixed(1)}%`;

/** A bar from 0 to 100, with an optional tick. The figures always stand beside it in words. */
export const Meter = ({ percent, tick = null }: { percent: number | null; tick?: number | null }): VNode => (
  <svg class="meter" height="14" aria-hidden="true">
    <rect class="track" y="3" width="100%" height="8" rx="2" />
    {percent !== null && <rect class="fill" y="3" width={within(percent)} height="8" rx="2" />}
    {tick !== null && <line class="tick" x1={within(tick)} x2={within(tick)} y1="0" y2="14" />}
  </svg>
);

export const Empty = ({ children }: { children: string }): VNode => <p class="empty">{children}</p>;
