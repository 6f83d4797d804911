import { setTimeout as sleep } from 'node:timers/promises';

/** Polls until `look` gives something, and returns that. */
export async function eventually<T>(
  look: () => T | Promise<T>,
  withinMs = 80_000,
): Promise<NonNullable<Exclude<T, false>>> {
  for (const deadline = Date.now() + withinMs; Date.now() < deadline; await sleep(25)) {
    const found = await look();
    if (found) return found as NonNullable<Exclude<T, false>>;
  }
  throw new Error(`It never came about: ${look}`);
}
