import { addDays, addMonths, type Day, type DayRange } from '../../../domain/days.js';
import { collapseSpaces } from '../../../domain/text.js';
import { isMonthName, monthNumber, readDate } from '../../dates.js';
import type { ReadOptions } from '../../plan.js';
import { plainWords } from '../sheet.js';

// The point or stretch of time that a column, or a cell, says that a figure is for.

export interface Stage {
  /** As it was written. Empty for a plain "Target" or "Actual". */
  label: string;
  /** Calendar time, if it says. */
  range?: DayRange;
  /** Or months from the start of the project. */
  offset?: { months: number; length: number };
  /** Or a month, from 1, of a year that it does not name. */
  month?: number;
  /** A quarter, a half or a month that names no year at all. */
  lacksYear?: boolean;
  /** A milestone or a survey round, whose figure is a level. */
  isMilestone?: boolean;
  /** For the whole project, or a sum of other columns. */
  isTotal?: boolean;
  /** Its figure includes those of the stages before it. */
  isCumulative?: boolean;
  /** And it starts from nothing again each year. */
  isYearToDate?: boolean;
  /** A year such as 2024/25, whose first month had to be assumed. */
  isFiscal?: boolean;
}

const DEFAULT_FISCAL_START = 7;

const YEAR = String.raw`(?:19|20)\d\d`;
const YEARS = new RegExp(
  String.raw`\b(?:(?:fy|af|exercice) ?(\d\d|${YEAR})|(${YEAR}))(?: ?[/ ] ?(${YEAR}|\d\d)(?![\d.]))?\b`,
);
const PART_OF_YEAR =
  /\b(?:(?:q|t|qtr|quarter|trim|trimestre) ?([1-4])|([1-4])(?:st|nd|rd|th|er|e|o)? (?:quarter|trimestre)|(?:h|s|semester|semestre) ?([12]))(?!\d)/;
const PROJECT_YEAR = /\b(?:y|yr|year|an|annee|ano) ?(\d\d?)(?!\d)/;
const MILESTONE =
  /\b(?:(?:milestone|jalon|hito) ?\d*|mid ?(?:line|term)|mi parcours|linea (?:media|intermedia|final)|end ?line)\b/;
const TOTAL =
  /\b(?:totals?|totale|cumulative|cumul\w*|acumulad[oa]|lop|loa|eop|life of (?:project|activity|award)|end of (?:project|programme)|overall|global|final|finale|to date|ytd)\b/;

const ORDINALS = [
  'i|first|premier|primer',
  'ii|second|deuxieme|segundo',
  'iii|third|troisieme|tercer',
  'iv|fourth|quatrieme|cuarto',
].map((words) => new RegExp(`\\b(?:(?:${words}) (?:quarter|trimestre)|(?:quarter|trimestre) (?:${words}))\\b`));

/** "II Trimestre" and "second quarter" become "q2". */
const numberQuarters = (words: string): string =>
  ORDINALS.reduce((numbered, pattern, index) => numbered.replace(pattern, `q${index + 1}`), words);

function monthsAfter(first: Day, months: number, length: number): DayRange | undefined {
  const [start, next] = [addMonths(first, months), addMonths(first, months + length)];
  return start && next ? { start, end: addDays(next, -1) } : undefined;
}

const monthsFrom = (year: number, month: number, length: number): DayRange | undefined =>
  monthsAfter(`${year}-01-01`, month - 1, length);

/** The days of a stage that is not in calendar time, counted from the first day of a year. */
export function placeInYear({ offset, month = 1 }: Pick<Stage, 'offset' | 'month'>, first: Day): DayRange | undefined {
  if (offset) return monthsAfter(first, offset.months, offset.length);
  return monthsFrom(Number(first.slice(0, 4)) + Number(month < Number(first.slice(5, 7))), month, 1);
}

function calendarRange(
  years: RegExpExecArray,
  part: Stage['offset'],
  months: number[],
  yearStartMonth?: number,
): Pick<Stage, 'range' | 'isFiscal'> {
  const [, fiscal, plain, second] = years;
  const year = Number(fiscal ?? plain) + (fiscal?.length === 2 ? 2000 : 0);
  const lastYear =
    second === undefined ? year : second.length === 4 ? Number(second) : year - (year % 100) + Number(second);
  const [first, last = first] = months;
  if (first && last)
    return {
      range: monthsFrom(year - Number(last < first && lastYear === year), first, ((last - first + 12) % 12) + 1),
    };
  if (lastYear < year) return { range: Number(second) <= 12 ? monthsFrom(year, Number(second), 1) : undefined };
  if (lastYear > year + 1) return { range: monthsFrom(year, 1, 12 * (lastYear - year + 1)) };
  const isSplit = lastYear > year;
  // A fiscal year with one number is named for the year that it ends in.
  const opening = isSplit
    ? (yearStartMonth ?? DEFAULT_FISCAL_START)
    : fiscal && yearStartMonth && yearStartMonth > 1
      ? yearStartMonth - 12
      : 1;
  return {
    range: monthsFrom(year, opening + (part?.months ?? 0), part?.length ?? 12),
    isFiscal: (isSplit || Boolean(fiscal)) && !yearStartMonth,
  };
}

/** Finds the stage in a heading, and returns the words that are left. */
export function readStage(
  text: string,
  { yearStartMonth, dateOrder }: ReadOptions = {},
): { stage: Stage; rest: string } {
  const [written = ''] =
    /\d{4}-\d\d-\d\d|\d\d?[/.]\d\d?[/.]\d{4}|\d\d? \p{L}{3,10}\.? \d{4}/u.exec(text.slice(0, 300)) ?? [];
  const date = readDate(written, dateOrder);
  let rest = numberQuarters(plainWords(date.kind === 'day' ? text.replace(written, ' ') : text))
    .replace(/(?<=\d)(?=[qt][1-4]\b)/g, ' ')
    .replace(/\b(\p{L}{3,10}) (\d\d)$/u, (all, month: string, year: string) =>
      isMonthName(month) ? `${month} 20${year}` : all,
    );
  const isCumulative = /\b(cumul\w*|acumulad[oa]|ytd|to date)\b/.test(rest);
  const labels: string[] = [];
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const match = pattern.exec(rest);
    if (match) rest = rest.replace(pattern, ' ');
    if (match) labels.push(match[0]);
    return match;
  };

  const [partOfYear, projectYear, milestone, years, total] = [
    take(PART_OF_YEAR),
    take(PROJECT_YEAR),
    take(MILESTONE),
    take(YEARS),
    TOTAL.exec(rest),
  ];
  const named = rest.split(/[ /]/).filter(isMonthName);
  const monthWords = years || (named.length === 1 && labels.length === 0 && date.kind !== 'day') ? named : [];
  rest = collapseSpaces(
    rest
      .replace(new RegExp(TOTAL, 'g'), ' ')
      .split(' ')
      .filter((word) => !monthWords.includes(word))
      .join(' '),
  );
  const quarter = Number(partOfYear?.[1] ?? partOfYear?.[2]);
  const part = partOfYear
    ? quarter
      ? { months: 3 * (quarter - 1), length: 3 }
      : { months: 6 * (Number(partOfYear[3]) - 1), length: 6 }
    : undefined;

  const words = [...monthWords, ...labels]
    .join(' ')
    .replace(/(\d{4}) (\d\d)/, '$1/$2')
    .replace(/\b(fy|\p{L})/gu, (start) => start.toUpperCase());
  const stage: Stage = {
    label: collapseSpaces(`${words} ${date.kind === 'day' ? date.day : ''}`),
    isMilestone: milestone !== null,
    isTotal: total !== null,
    isYearToDate: /\b(ytd|year to date)\b/i.test(text),
    isCumulative: isCumulative && (labels.length > 0 || date.kind === 'day'),
  };
  if (date.kind === 'day') return { rest, stage: { ...stage, range: { start: date.day, end: date.day } } };
  if (years)
    return { rest, stage: { ...stage, ...calendarRange(years, part, monthWords.map(monthNumber), yearStartMonth) } };
  if (monthWords[0]) return { rest, stage: { ...stage, month: monthNumber(monthWords[0]), lacksYear: true } };
  if (!projectYear && !part) return { rest, stage };
  return {
    rest,
    stage: {
      ...stage,
      lacksYear: !projectYear,
      offset: {
        months: 12 * Math.max(0, Number(projectYear?.[1] ?? 1) - 1) + (part?.months ?? 0),
        length: part?.length ?? 12,
      },
    },
  };
}

export const saysWhen = ({ range, offset, month, isMilestone }: Stage): boolean =>
  Boolean(range ?? offset ?? month) || Boolean(isMilestone);
