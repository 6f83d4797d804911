import { NAME_MAX, TITLE_MAX } from '../../domain/limits.js';
import { toRichText } from '../../domain/rich-text.js';
import { asName, collapseSpaces, shorten } from '../../domain/text.js';
import type { Titled } from '../plan.js';
import type { Place } from '../warnings.js';
import { attribute, childNamed, childrenNamed, type XmlElement } from '../xml/read-xml.js';
import type { ActivityContext } from './activity-context.js';

type Languages = Pick<ActivityContext, 'language' | 'options'>;

const primaryTag = (language: string): string => language.toLowerCase().split(/[-_]/)[0] ?? '';

/** The text of an element in the language asked for, else in the activity's, else in any. */
export function narrativeOf(element: XmlElement | undefined, { language, options }: Languages): string {
  const narratives = childrenNamed(element, 'narrative').filter(({ text }) => text.trim() !== '');
  const inLanguage = (wanted: string): XmlElement | undefined =>
    narratives.find((narrative) => primaryTag(attribute(narrative, 'xml:lang') || language) === primaryTag(wanted));
  const chosen =
    (options.language ? inLanguage(options.language) : undefined) ?? inLanguage(language) ?? narratives[0] ?? element;
  return chosen?.text.trim() ?? '';
}

/** The name and description of an activity, a result or an indicator. */
export function readTitled(
  element: XmlElement,
  fallback: string,
  context: Languages,
  place: Place,
  notes: string[] = [],
): Titled {
  const title = collapseSpaces(narrativeOf(childNamed(element, 'title'), context));
  const descriptions = childrenNamed(element, 'description').map((description) => narrativeOf(description, context));
  const name = title ? shorten(title, TITLE_MAX) : asName(descriptions[0] ?? '') || fallback;
  if (!title) place.warn('missing_title', `It has no title, and was named "${name}".`);
  const isCut = title.length > TITLE_MAX;
  if (isCut)
    place.warn('long_title', `Its title is over ${TITLE_MAX} characters. The whole of it is in the description.`);
  const paragraphs = new Set([isCut ? title : '', ...descriptions, ...notes].filter(Boolean));
  return { name, description: toRichText([...paragraphs].join('\n\n')) || null };
}

export function referenceCodeOf(element: XmlElement): string | null {
  const code = childrenNamed(element, 'reference')
    .map((reference) => attribute(reference, 'code'))
    .find(Boolean);
  return code === undefined ? null : shorten(code, NAME_MAX);
}
