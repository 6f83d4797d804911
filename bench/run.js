// `npm run bench [part...]` measures the service on loopback, against a PostgreSQL of its own. docs/performance.md has the method.
import { measureAgainstRelease } from './against-release.js';
import { measureConsole } from './console.js';
import { measureAnswering, measureIati, measureRows } from './imports.js';
import { measureProgress, measureScale } from './reports.js';
import { measureMemory, measureRequests } from './requests.js';
import { withRig } from './rig.js';

const PARTS = {
  requests: measureRequests,
  progress: measureProgress,
  release: measureAgainstRelease,
  memory: measureMemory,
  imports: measureIati,
  rows: measureRows,
  answers: measureAnswering,
  console: measureConsole,
  scale: measureScale,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in PARTS));
if (unknown) throw new Error(`There is no part "${unknown}". Choose from ${Object.keys(PARTS).join(', ')}.`);

await withRig(async (rig) => {
  for (const [name, measure] of Object.entries(PARTS)) {
    if (asked.length === 0 || asked.includes(name)) await measure(rig);
  }
});
