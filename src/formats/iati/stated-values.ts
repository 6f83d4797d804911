import { NAME_MAX } from '../limits.js';
import { type NumberReading, readNumber } from '../numbers.js';
import { collapseSpaces, foldName, shorten } from '../text.js';
import { attribute, childNamed, childrenNamed, type XmlElement } from '../xml.js';
import type { ActivityContext } from './activity-context.js';
import { narrativeOf } from './narratives.js';

/** One baseline, target or actual, as the file states it. */
export interface StatedValue {
  written: string;
  reading: NumberReading;
  site: string | null;
  categories: [dimension: string, category: string][];
  comment: string;
}

/** Publishers often state the total as one more category. */
const ALL_CATEGORIES = /^(total|totals|totale?s|totaal|all|both|overall|tous|toutes|todos)$/;

const label = (text: string): string => shorten(collapseSpaces(text), NAME_MAX);

function categoriesOf(element: XmlElement): StatedValue['categories'] {
  const pairs = childrenNamed(element, 'dimension')
    .map((dimension) => [attribute(dimension, 'name'), attribute(dimension, 'value')].filter(Boolean))
    .flatMap(([first, second]): StatedValue['categories'] =>
      first === undefined ? [] : [second === undefined ? ['Category', first] : [first, second]],
    )
    .filter(([, category]) => !ALL_CATEGORIES.test(foldName(category)));
  // A value that names one dimension twice covers both categories together.
  return [...Map.groupBy(pairs, ([dimension]) => foldName(label(dimension)))]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, same]) => [
      label(same[0]?.[0] ?? ''),
      label([...new Set(same.map(([, category]) => category))].join(', ')),
    ]);
}

function siteOf(element: XmlElement): string | null {
  const references = childrenNamed(element, 'location').map((location) => attribute(location, 'ref'));
  return label([...new Set(references.filter(Boolean))].sort().join(', ')) || null;
}

/** The values that say anything. Empty ones are common, and mean that nothing is known. */
export function readStatedValues(elements: XmlElement[], context: ActivityContext): StatedValue[] {
  return elements
    .map((element) => {
      const written = attribute(element, 'value');
      return {
        written,
        reading: readNumber(written, context.decimalMark),
        site: siteOf(element),
        categories: categoriesOf(element),
        comment: narrativeOf(childNamed(element, 'comment'), context),
      };
    })
    .filter(({ reading, comment }) => reading.kind !== 'missing' || comment !== '');
}

/** The value in words, with what it is for: `North, sex female: 12`. */
export function inWords({ written, reading, site, categories }: StatedValue): string {
  if (reading.kind === 'missing') return '';
  const scope = [site, ...categories.map((pair) => pair.join(' '))].filter(Boolean).join(', ');
  return scope ? `${scope}: ${written}` : written;
}
