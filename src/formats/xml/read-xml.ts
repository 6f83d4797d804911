import { SaxesParser } from 'saxes';
import { MAX_XML_DEPTH } from '../../domain/limits.js';
import { shorten } from '../../domain/text.js';
import { checkLimit, FormatError } from '../format-error.js';

export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  text: string;
}

export interface XmlVisitor {
  /** Sees each start tag outside a record, the root first. True makes that element a record. */
  isRecord(element: XmlElement, depth: number): boolean;
  /** Whether a record's child is needed. The others are passed over, which keeps memory low. */
  keeps?(name: string): boolean;
  onRecord(record: XmlElement): void;
  /** For formats in which a prefix means nothing, and some writers use one. */
  ignoresPrefixes?: boolean;
}

const MARKUP_OR_STRAY_AMPERSAND = /<!\[CDATA\[.*?(?:]]>|$)|<!--.*?(?:-->|$)|&(?![#\w]{1,20};|[#\w]*$)/gs;

const CHUNK = 256 * 1024;
const MAX_ELEMENTS_IN_RECORD = 1_500_000;

export const childrenNamed = (parent: XmlElement | undefined, name: string): XmlElement[] =>
  parent?.children.filter((child) => child.name === name) ?? [];

export const childNamed = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
  parent?.children.find((child) => child.name === name);

/** Trimmed, and empty if it is absent. */
export const attribute = (element: XmlElement | undefined, name: string): string =>
  element?.attributes[name]?.trim() ?? '';

/** The parser takes all that follows a stray ampersand for a name, and complains far from the cause. */
function lineOfStrayAmpersand(xml: string, before: number): number | null {
  const stray = xml.matchAll(MARKUP_OR_STRAY_AMPERSAND).find(([match]) => match === '&');
  return stray && stray.index < before ? xml.slice(0, stray.index).split('\n').length : null;
}

/** Takes a document in pieces, and hands over one record at a time as a small tree. DTDs, and so entities, are refused. */
export function xmlReader(visitor: XmlVisitor, wholeText = ''): { write(piece: string): void; close(): void } {
  const parser = new SaxesParser();
  // Null stands for an element that is not kept.
  const open: (XmlElement | null)[] = [];
  let recordDepth: number | null = null;
  let elements = 0;
  let hasEnded = false;

  const addText = (text: string): void => {
    const current = open.at(-1);
    if (current) current.text += text;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('doctype', () => {
    throw new FormatError('unsupported_file', 'The XML has a DOCTYPE. DTDs and entities are not accepted; remove it.');
  });
  parser.on('error', ({ message }) => {
    const stray = lineOfStrayAmpersand(wholeText, parser.position);
    const cause = stray
      ? 'an ampersand must be written as &amp;'
      : shorten(message.replace(/^\d+:\d+: |\.$/g, ''), 200);
    const fault = hasEnded && !stray ? 'is cut off: it ends early' : 'is not well formed';
    throw new FormatError('malformed_file', `The XML ${fault} at line ${stray ?? parser.line}: ${cause}.`);
  });
  parser.on('opentag', (tag) => {
    checkLimit(open.length + 1, MAX_XML_DEPTH, 'levels of nesting (it is too deep)', 'The XML');
    const name = visitor.ignoresPrefixes ? tag.name.slice(tag.name.indexOf(':') + 1) : tag.name;
    const element: XmlElement = { name, attributes: tag.attributes, children: [], text: '' };
    if (recordDepth === null) {
      if (visitor.isRecord(element, open.length)) [recordDepth, elements] = [open.length, 0];
      open.push(recordDepth === null ? null : element);
      return;
    }
    const parent = open.length > recordDepth + 1 || (visitor.keeps?.(name) ?? true) ? open.at(-1) : null;
    if (parent) checkLimit(++elements, MAX_ELEMENTS_IN_RECORD, 'elements in one record', 'The XML');
    parent?.children.push(element);
    open.push(parent ? element : null);
  });
  parser.on('closetag', () => {
    const element = open.pop();
    if (!element || open.length !== recordDepth) return;
    recordDepth = null;
    visitor.onRecord(element);
  });

  return {
    write: (piece) => parser.write(piece),
    close() {
      hasEnded = true;
      parser.close();
    },
  };
}

export function readXml(xml: string, visitor: XmlVisitor, onProgress: (share: number) => void): void {
  const reader = xmlReader(visitor, xml);
  for (let offset = 0; offset < xml.length; offset += CHUNK) {
    reader.write(xml.slice(offset, offset + CHUNK));
    onProgress(Math.min(1, (offset + CHUNK) / xml.length));
  }
  reader.close();
}
