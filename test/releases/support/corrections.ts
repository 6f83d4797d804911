import type { RecordedResponse } from './responses.js';

// Where today's responses rightly differ from recorded ones. Each rule is listed under upgrading in docs/deploying.md.

const mapObjects = (response: RecordedResponse, change: (object: any) => object): RecordedResponse =>
  JSON.parse(JSON.stringify(response), (_key, value) => (value?.flags ? change(value) : value));

/** Spending with no budget is no longer overspent. */
export const corrected = (recorded: RecordedResponse) =>
  mapObjects(recorded, (object) =>
    object.percentSpent === null
      ? { ...object, flags: object.flags.filter((flag: string) => flag !== 'overspent') }
      : object,
  );

/** A flag that the release did not have is an addition. */
export function withoutLaterFlags(response: RecordedResponse, releasedDocument: string) {
  const wasReleased = (flag: string) => releasedDocument.includes(`"${flag}"`);
  return mapObjects(response, (object) => ({ ...object, flags: object.flags.filter(wasReleased) }));
}
