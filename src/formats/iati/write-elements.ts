import type { Day } from '../../domain/days.js';
import type { XmlElement } from '../xml/read-xml.js';
import { element } from '../xml/write-xml.js';

export const narrated = (name: string, text: string | null | undefined, attributes = {}): XmlElement | null =>
  text?.trim() ? element(name, attributes, [element('narrative', {}, text)]) : null;

export const dated = (name: string, day: Day): XmlElement => element(name, { 'iso-date': day });

/** A baseline, a target or an actual. Words go in its comment. */
export const stated = (name: string, value: number | null, text: string | null, attributes = {}): XmlElement | null =>
  value === null && !text?.trim() ? null : element(name, { ...attributes, value }, [narrated('comment', text)]);
