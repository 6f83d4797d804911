import { readFileSync } from 'node:fs';

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export async function millisecondsOf(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median that each measurement gives. They take turns, so that all meet the same noise. */
export async function inTurn(rounds, ...measurements) {
  const results = measurements.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of measurements.entries()) results[index].push(await measure());
  }
  return results.map(median);
}

/** `VmRSS` is what a process holds now, and `VmHWM` the most that it has held. Linux only. */
export const megabytesOf = (pid, field) =>
  Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;

export function report(work, figure, { atLeast = -Infinity, atMost = Infinity }, detail) {
  const isMet = figure >= atLeast && figure <= atMost;
  const target = atMost === Infinity ? `>= ${atLeast}` : `<= ${atMost}`;
  console.log(
    `${isMet ? 'met   ' : 'MISSED'} ${work.padEnd(46)} ${figure.toFixed(2).padStart(7)} ${target.padEnd(7)} ${detail}`,
  );
  if (!isMet) process.exitCode = 1;
}
