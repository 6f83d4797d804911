import type { ReactElement } from 'react';

/** Anything above zero is wide enough to be seen. */
const within = (percent: number): string => `${(percent > 0 ? Math.min(100, Math.max(0.5, percent)) : 0).toFixed(1)}%`;

/** A bar from 0 to 100, with an optional tick. The figures always stand beside it in words. */
export const Meter = ({ percent, tick = null }: { percent: number | null; tick?: number | null }): ReactElement => (
  <svg className="meter" height="14" aria-hidden="true">
    <rect className="track" y="3" width="100%" height="8" rx="2" />
    {percent !== null && <rect className="fill" y="3" width={within(percent)} height="8" rx="2" />}
    {tick !== null && <line className="tick" x1={within(tick)} x2={within(tick)} y1="0" y2="14" />}
  </svg>
);
