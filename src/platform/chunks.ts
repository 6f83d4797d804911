import { setImmediate } from 'node:timers/promises';
export function* chunksOf<T>(items: readonly T[], size: number): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

const SLICE_MS = 10;

/** Like `map`, but lets other requests in whenever it has held the event loop for a while. */
export async function mapInSlices<T, U>(items: readonly T[], convert: (item: T) => U): Promise<U[]> {
  const converted: U[] = [];
  let sliceStart = performance.now();
  for (const item of items) {
    converted.push(convert(item));
    if (performance.now() - sliceStart < SLICE_MS) continue;
    await setImmediate();
    sliceStart = performance.now();
  }
  return converted;
}
