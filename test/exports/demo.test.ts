import { today } from '../../src/formats/days.js';
import { startDemo } from '../support/demo.js';
import { ownServices } from '../support/own-service.js';
import { roundTrip } from '../support/round-trip.js';

const start = ownServices();
let demo: Awaited<ReturnType<typeof startDemo>>;

beforeAll(async () => {
  demo = await startDemo(start);
});

it.each(['xlsx', 'iati'])('gives the same progress and budget after export and import as %s', async (format) => {
  expect(demo.logframeIds.length).toBeGreaterThan(1);
  for (const id of demo.logframeIds) {
    const { before, after } = await roundTrip(demo.admin, id, format, today());
    expect(after).toEqual(before);
  }
});
