import { createHash } from 'node:crypto';
import { collapseSpaces } from '../../domain/text.js';
import { asWritten, type LogframeRecords, parseRecords, RECORD_NAMES } from '../native/logframe-records.js';
import { planFromRecords } from '../native/plan-from-records.js';
import type { Place } from '../warnings.js';
import { attribute, childNamed, childrenNamed, type XmlElement } from '../xml/read-xml.js';
import { element, xmlSafe } from '../xml/write-xml.js';

// What IATI has no place for travels in one element of its own namespace, at the end of an activity.

export const EXTENSION_NAMESPACE = { 'xmlns:plumbline': 'urn:plumbline:iati:1' };

export const EXTENSION_ELEMENT = 'plumbline:records';

const PREFIX = 'plumbline:';

/** Of an activity's standard titles and figures. If someone edits those, the extension no longer tells the same story. */
function digestOf(activity: XmlElement): string {
  const hash = createHash('sha256');
  const visit = ({ name, attributes, text, children }: XmlElement): void => {
    hash.update(
      JSON.stringify([name, attributes.value ?? '', attributes['iso-date'] ?? '', collapseSpaces(xmlSafe(text))]),
    );
    children.forEach(visit);
  };
  activity.children.filter(({ name }) => ['title', 'budget', 'transaction', 'result'].includes(name)).forEach(visit);
  return hash.digest('hex').slice(0, 32);
}

export function extensionFor(activity: XmlElement, records: LogframeRecords): XmlElement {
  const children = RECORD_NAMES.flatMap((name) =>
    records[name].map((record) => {
      const { parts = [], ...fields } = record as { parts?: object[] };
      return element(
        PREFIX + name,
        Object.fromEntries(Object.entries(fields).map(([field, value]) => [field, asWritten(value)])),
        parts.map((part) => element(`${PREFIX}part`, part)),
      );
    }),
  );
  return element(EXTENSION_ELEMENT, { digest: digestOf(activity) }, children);
}

/** The activity as Plumbline exported it, or null if the standard elements are to be read. */
export function readExtension(activity: XmlElement, place: Place): ReturnType<typeof planFromRecords> | null {
  const extension = childNamed(activity, EXTENSION_ELEMENT);
  if (!extension) return null;
  if (attribute(extension, 'digest') !== digestOf(activity)) {
    place.warn(
      'extension_ignored',
      'It was edited after Plumbline exported it, so only its standard elements were read.',
    );
    return null;
  }
  const records = parseRecords((name) =>
    childrenNamed(extension, PREFIX + name).map(({ attributes, children }) => ({
      where: place.where,
      fields: { ...attributes, parts: children.map((part) => ({ ...part.attributes })) },
    })),
  );
  return planFromRecords(records, place);
}
