import { asName, foldName } from '../../domain/text.js';
import { type NumberReading, readNumber } from '../numbers.js';
import type { StatedValue } from '../reported/stated-value.js';
import { attribute, childNamed, childrenNamed, type XmlElement } from '../xml/read-xml.js';
import type { ActivityContext } from './activity-context.js';
import { narrativeOf } from './narratives.js';

function categoriesOf(element: XmlElement): StatedValue['categories'] {
  const pairs = childrenNamed(element, 'dimension')
    .map((dimension) => [attribute(dimension, 'name'), attribute(dimension, 'value')].filter(Boolean))
    .flatMap(([first, second]): StatedValue['categories'] =>
      first === undefined ? [] : [second === undefined ? ['Category', first] : [first, second]],
    );
  // A value that names one dimension twice covers both categories together.
  return [...Map.groupBy(pairs, ([dimension]) => foldName(asName(dimension)))]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, same]) => [
      asName(same[0]?.[0] ?? ''),
      asName([...new Set(same.map(([, category]) => category))].join(', ')),
    ]);
}

function siteOf(element: XmlElement): string | null {
  const references = childrenNamed(element, 'location').map((location) => attribute(location, 'ref'));
  return asName([...new Set(references.filter(Boolean))].sort().join(', ')) || null;
}

/** The standard's own decimal mark is the dot, so reading one as a thousands mark is worth a word. */
function readValue(written: string, { decimalMark, options }: ActivityContext): NumberReading {
  const reading = readNumber(written, decimalMark);
  const isOverruled =
    reading.kind === 'number' &&
    !options.decimalMark &&
    /^-?\d+\.\d+$/.test(written) &&
    reading.value !== Number(written);
  return isOverruled && !reading.doubt
    ? {
        ...reading,
        doubt: `was read as ${reading.value}, since the file's other numbers have a decimal comma; the decimalMark option settles that`,
      }
    : reading;
}

/** The values that say anything. Empty ones are common, and mean that nothing is known. */
export function readStatedValues(elements: XmlElement[], context: ActivityContext): StatedValue[] {
  return elements
    .map((element) => {
      const written = attribute(element, 'value');
      return {
        written,
        reading: readValue(written, context),
        site: siteOf(element),
        categories: categoriesOf(element),
        comment: narrativeOf(childNamed(element, 'comment'), context),
      };
    })
    .filter(({ reading, comment }) => reading.kind !== 'missing' || comment !== '');
}
