import type { Day } from '../../domain/days.js';
import { sum } from '../../domain/exact.js';
import type { Accumulation } from '../../domain/indicator-kind.js';
import { IATI_IDENTIFIER_MAX, MAX_INDICATORS, MAX_ROWS } from '../../domain/limits.js';
import { shorten } from '../../domain/text.js';
import { checkLimit, FormatError } from '../format-error.js';
import { type DecimalMark, DecimalMarkEvidence } from '../numbers.js';
import { countPlan, type PlannedProject, type ReadOptions } from '../plan.js';
import type { Place, Warnings } from '../warnings.js';
import { attribute, childNamed, childrenNamed, readXml, type XmlElement } from '../xml/read-xml.js';
import { EXTENSION_ELEMENT } from './extension.js';
import { identifierOf, readActivity } from './read-activity.js';

const READ_ELEMENTS = new Set([
  'iati-identifier',
  'title',
  'description',
  'activity-date',
  'result',
  'budget',
  'transaction',
  EXTENSION_ELEMENT,
]);

const MAX_ACTIVITIES = 50_000;

type Visit = (activity: XmlElement, number: number, root: XmlElement) => void;

function checkRoot({ name }: XmlElement): void {
  if (name === 'iati-activities' || name === 'iati-activity') return;
  const found =
    name === 'iati-organisations'
      ? 'an IATI organisation file, which holds no results'
      : `XML whose root is <${shorten(name, 60)}>`;
  throw new FormatError('unsupported_file', `This is not an IATI activity file (<iati-activities>), but ${found}.`);
}

function eachActivity(xml: string, visit: Visit, onProgress: (share: number) => void): void {
  let root: XmlElement | undefined;
  let count = 0;
  readXml(
    xml,
    {
      isRecord: (element, depth) => {
        if (depth === 0) checkRoot((root = element));
        return element.name === 'iati-activity';
      },
      keeps: (name) => READ_ELEMENTS.has(name),
      onRecord: (activity) => {
        checkLimit(++count, MAX_ACTIVITIES, 'activities', 'The file');
        visit(activity, count, root ?? activity);
      },
    },
    onProgress,
  );
  if (count === 0) throw new FormatError('empty_file', 'The IATI file is empty: it holds no activities.');
}

const placeOf = (activity: XmlElement, number: number, warnings: Warnings): Place =>
  warnings.at(`Activity ${shorten(identifierOf(activity), 120) || `number ${number}`}`);

/** Why an activity cannot be imported, or null. */
function reasonToSkip(activity: XmlElement, root: XmlElement): string | null {
  const version = attribute(activity, 'version') || attribute(root, 'version');
  // With no version stated, 1.x shows in titles that hold their text directly.
  const isVersion1 = version ? /^1(\.|$)/.test(version) : Boolean(childNamed(activity, 'title')?.text.trim());
  if (isVersion1) return `it is in IATI ${version || '1.x'}, and only 2.01 to 2.03 are read`;
  const { length } = identifierOf(activity);
  if (length === 0) return 'it has no iati-identifier';
  return length > IATI_IDENTIFIER_MAX ? `its iati-identifier is over ${IATI_IDENTIFIER_MAX} characters long` : null;
}

/** A first pass: checks the whole file, finds its decimal mark, and chooses the activities to read, by number. */
function survey(
  xml: string,
  warnings: Warnings,
  onProgress: (share: number) => void,
): { chosen: Set<number>; decimalMark: DecimalMark | null } {
  const evidence = new DecimalMarkEvidence();
  const newest = new Map<string, { number: number; updated: string }>();
  const visit: Visit = (activity, number, root) => {
    const place = placeOf(activity, number, warnings);
    const reason = reasonToSkip(activity, root);
    if (reason) {
      place.warn('activity_skipped', `It was skipped, since ${reason}.`);
      return;
    }
    const [identifier, updated] = [identifierOf(activity), attribute(activity, 'last-updated-datetime')];
    const earlier = newest.get(identifier);
    if (earlier)
      place.warn('activity_repeated', 'It is in the file more than once. Only the most recently updated was read.');
    if (!earlier || updated >= earlier.updated) newest.set(identifier, { number, updated });

    const indicators = childrenNamed(activity, 'result').flatMap((result) => childrenNamed(result, 'indicator'));
    checkLimit(indicators.length, MAX_INDICATORS, 'indicators', place.where);
    for (const indicator of indicators) {
      const stated = [
        ...childrenNamed(indicator, 'baseline'),
        ...childrenNamed(indicator, 'period').flatMap(({ children }) => children),
      ];
      for (const element of stated) evidence.add(attribute(element, 'value'));
    }
  };
  eachActivity(xml, visit, onProgress);
  return { chosen: new Set(Array.from(newest.values(), ({ number }) => number)), decimalMark: evidence.conclusion() };
}

/** IATI does not say how figures add up over time, so the answer says what was assumed. */
function explainAccumulation(assumed: Accumulation[], options: ReadOptions, place: Place): void {
  if (options.accumulation || assumed.length === 0) return;
  const summed = assumed.filter((accumulation) => accumulation !== 'latest').length;
  place.warn(
    'accumulation_assumed',
    `IATI does not say how actuals add up over time. Numbers were added up (${summed}), but percentages, and numbers that look like levels or totals so far, were taken as "latest" (${assumed.length - summed}). The accumulation option overrides this for numbers.`,
  );
}

export interface ReadListener {
  onProgress: (share: number) => void;
  /** Gets each project as soon as it is read, so that the reader of a large file need not hold them all. */
  onProject: (project: PlannedProject) => void;
}

/** Reads an IATI activity file, versions 2.01 to 2.03. */
export function readIati(
  xml: string,
  options: ReadOptions,
  today: Day,
  warnings: Warnings,
  { onProgress, onProject }: ReadListener,
): void {
  if (/^<(!doctype )?html/i.test(xml))
    throw new FormatError('unsupported_file', 'This is not an IATI activity file: it is a web page.');

  const { chosen, decimalMark } = survey(xml, warnings, (share) => {
    onProgress(share / 2);
  });
  const assumed: Accumulation[] = [];
  let rows = 0;
  const visit: Visit = (activity, number, root) => {
    if (!chosen.has(number)) return;
    const context = {
      options,
      today,
      decimalMark: options.decimalMark ?? decimalMark,
      language: attribute(root, 'xml:lang'),
    };
    const project = readActivity(activity, context, placeOf(activity, number, warnings));
    rows += sum(Object.values({ ...countPlan([project]) })).toNumber();
    checkLimit(rows, MAX_ROWS, 'results, indicators, periods, actuals and amounts', 'The file');
    // Plumbline's own exports, which alone have a tolerance, state their accumulations.
    const indicators = project.tolerance === undefined ? project.results.flatMap((result) => result.indicators) : [];
    for (const { measure, accumulation } of indicators) if (measure !== 'qualitative') assumed.push(accumulation);
    onProject(project);
  };
  eachActivity(xml, visit, (share) => {
    onProgress(0.5 + share / 2);
  });
  explainAccumulation(assumed, options, warnings.at('The file'));
}
