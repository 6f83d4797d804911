import { Exact } from '../../domain/exact.js';
import type { XmlElement } from './read-xml.js';

/** XML 1.0 cannot hold most control characters at all, not even escaped. */
export const xmlSafe = (text: string): string =>
  text.replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd');

const escape = (text: string, special: RegExp): string =>
  xmlSafe(text).replace(special, (character) => `&#${character.charCodeAt(0)};`);

type Content = string | readonly (XmlElement | null | undefined | false | '')[];

/** Attributes that are null or empty, and children that are not there, are left out. */
export function element(name: string, attributes: object = {}, content: Content = []): XmlElement {
  const written = Object.entries(attributes).flatMap(([key, value]: [string, unknown]): [string, string][] =>
    typeof value === 'number'
      ? [[key, new Exact(value).toFixed()]]
      : typeof value === 'string' && value !== ''
        ? [[key, xmlSafe(value)]]
        : [],
  );
  const isText = typeof content === 'string';
  return {
    name,
    attributes: Object.fromEntries(written),
    text: isText ? content : '',
    children: isText ? [] : content.flatMap((child) => child || []),
  };
}

export const startTag = ({ name, attributes }: XmlElement, end = '>'): string =>
  `<${name}${Object.entries(attributes)
    .map(([key, value = '']) => ` ${key}="${escape(value, /[&<>"\t\n\r]/g)}"`)
    .join('')}${end}`;

/** The element, a line at a time. */
export function* xmlLines(node: XmlElement, indent = ''): Generator<string> {
  const { name, children, text } = node;
  if (children.length === 0) {
    yield `${indent}${text ? `${startTag(node)}${escape(text, /[&<>\r]/g)}</${name}>` : startTag(node, '/>')}\n`;
    return;
  }
  yield `${indent}${startTag(node)}\n`;
  for (const child of children) yield* xmlLines(child, `${indent} `);
  yield `${indent}</${name}>\n`;
}
