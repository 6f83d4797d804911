import { LRUCache } from 'lru-cache';

export interface WindowState {
  hits: number;
  /** Seconds until the oldest hit leaves the window. */
  resetSeconds: number;
  isAllowed: boolean;
}

const MAX_KEYS = 50_000;

/** Sliding windows in this process, counted by the second. A refused hit is not counted, so waiting always helps. */
export class LocalWindows {
  private readonly windows = new LRUCache<string, { second: number; hits: number }[]>({ max: MAX_KEYS });

  hit(key: string, windowSeconds: number, limit: number, now = Math.floor(Date.now() / 1000)): WindowState {
    const seconds = (this.windows.get(key) ?? []).filter(({ second }) => second > now - windowSeconds);
    const before = seconds.reduce((total, { hits }) => total + hits, 0);
    const isAllowed = before < limit;
    const latest = seconds.at(-1);
    if (isAllowed && latest?.second === now) latest.hits++;
    else if (isAllowed) seconds.push({ second: now, hits: 1 });
    this.windows.set(key, seconds);
    return {
      isAllowed,
      hits: before + Number(isAllowed),
      resetSeconds: (seconds[0]?.second ?? now) + windowSeconds - now,
    };
  }
}
