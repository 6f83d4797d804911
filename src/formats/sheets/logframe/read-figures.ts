import type { DayRange } from '../../../domain/days.js';
import { Exact, percentOf, repeatsFraction, roundPercent } from '../../../domain/exact.js';
import type { Measure } from '../../../domain/indicator-kind.js';
import { joinNotes } from '../../../domain/text.js';
import type { FigureField } from '../../categories.js';
import { type DecimalMark, type NumberReading, readNumber } from '../../numbers.js';
import type { ReadOptions } from '../../plan.js';
import type { StatedValue } from '../../reported/stated-value.js';
import type { Place } from '../../warnings.js';
import { numberIn } from '../cell-values.js';
import { textOf } from '../sheet.js';
import type { FigureKind } from './headings.js';
import type { FigureCell } from './indicator-draft.js';
import { readStage, saysWhen, type Stage } from './stages.js';

/** A figure that has been read, and not yet placed in time. */
export interface ReadFigure extends StatedValue {
  kind: FigureKind;
  stage: Stage;
  place: Place;
  /** It was written as `37/100`. */
  outOf?: number;
}

export interface DatedFigure extends ReadFigure {
  range: DayRange;
}

const figureOf = (reading: NumberReading): number | undefined =>
  reading.kind === 'number' ? reading.value : undefined;

export const numbersIn = (figures: ReadFigure[]): number[] => figures.flatMap(({ reading }) => figureOf(reading) ?? []);

/** A cell may date its own figure, as in `45% (2021)` or `2021: 45%`, or give a fraction or a score, as in `37/100`. */
function readCell(figure: FigureCell, mark: DecimalMark | null, options: ReadOptions): ReadFigure {
  const { kind, cell, site, categories, note, place } = figure;
  const written = textOf(cell);
  const read: ReadFigure = {
    kind,
    stage: figure.stage,
    place,
    written,
    site,
    categories,
    comment: note,
    reading: numberIn(cell, mark),
  };
  if (read.reading.kind !== 'text' || written.length > 100) return read;

  const { before = '', when = '' } =
    (
      /^(?<before>.+?)\s*(?:\(|\b(?:by|in|en) )(?<when>[^()]+)\)?$/s.exec(written) ??
      /^(?<when>[^:]+):(?<before>.+)$/.exec(written)
    )?.groups ?? {};
  const { stage, rest } = readStage(when, options);
  const dated = readNumber(before, mark);
  if (stage.range && rest === '' && dated.kind === 'number')
    return { ...read, reading: dated, stage: saysWhen(read.stage) && !read.stage.isMilestone ? read.stage : stage };

  const [part, whole] = (/^([\d.,]+) ?(?:\/|of|out of|sur|de) ?([\d.,]+)$/.exec(written) ?? [])
    .slice(1)
    .map((text) => readNumber(text, mark));
  const outOf = whole && figureOf(whole);
  return part?.kind === 'number' && outOf && !readStage(written).stage.range
    ? { ...read, outOf, fraction: { numerator: part.value, denominator: outOf } }
    : read;
}

/** Joins the value, the numerator and the denominator that a row gives for one stage. */
function joinFraction(cells: FigureCell[], mark: DecimalMark | null, options: ReadOptions): ReadFigure[] {
  const read = (field: FigureField): ReadFigure[] =>
    cells.filter((cell) => cell.field === field).map((cell) => readCell(cell, mark, options));
  const [values, [top], [bottom]] = [read('value'), read('numerator'), read('denominator')];
  const [numerator, denominator] = [top && figureOf(top.reading), bottom && figureOf(bottom.reading)];
  // Of two columns for the same figure the first is the one that counts, and the last of several is what does.
  const said = values.filter(({ reading }) => reading.kind !== 'missing');
  const distinct = said
    .filter(
      (value, index) =>
        said.findIndex(
          (other) => (figureOf(other.reading) ?? other.written) === (figureOf(value.reading) ?? value.written),
        ) === index,
    )
    .reverse();
  const [main = values[0] ?? top ?? bottom] = distinct.slice(-1);
  if (!main) return [];
  if (numerator !== undefined && denominator !== undefined && denominator > 0) {
    const stated = main === top || main === bottom ? { reading: readNumber('', null), written: '' } : {};
    return [...distinct.slice(0, -1), { ...main, ...stated, fraction: { numerator, denominator } }];
  }
  const halves = Object.entries({ Numerator: top, Denominator: bottom }).flatMap(([name, half]) =>
    half && half.reading.kind !== 'missing' ? [`${name}: ${half.written}`] : [],
  );
  const bare = main === top || main === bottom ? { reading: readNumber('', null) } : {};
  return [...distinct.slice(0, -1), { ...main, ...bare, comment: joinNotes([main.comment, ...halves]) ?? '' }];
}

export function readFigures(cells: FigureCell[], mark: DecimalMark | null, options: ReadOptions): ReadFigure[] {
  const keyOf = ({ row, kind, stage, categories }: FigureCell): string =>
    JSON.stringify([row, kind, kind !== 'baseline' && (stage.range ?? [stage.label, stage.isTotal]), categories]);
  return [...Map.groupBy(cells, keyOf).values()].flatMap((same) => joinFraction(same, mark, options));
}

/** Settles what a fraction means, now that the measure is known. */
export function settleFractions(figures: ReadFigure[], measure: Measure, isScore: boolean): ReadFigure[] {
  const number = (value: number): NumberReading => ({ kind: 'number', value, unit: null, doubt: null });
  return figures.map(({ fraction, ...figure }) => {
    if (!fraction) return figure;
    const { numerator, denominator } = fraction;
    const words = `${numerator} of ${denominator}`;
    if (isScore && figure.outOf) return { ...figure, reading: number(numerator) };
    if (measure !== 'percentage')
      return figure.outOf ? figure : { ...figure, comment: joinNotes([figure.comment, words]) ?? '' };

    const [stated, worked] = [
      figureOf(figure.reading),
      roundPercent(percentOf(new Exact(numerator), denominator)) ?? 0,
    ];
    const disagrees = stated !== undefined && !repeatsFraction(stated, numerator, denominator);
    const counts = figure.kind === 'actual' ? words : figure.written;
    if (disagrees)
      figure.place.warn(
        'parts_disagree',
        `It says ${figure.written}, but ${words} is ${worked}%. ${counts} counts, and the other is kept as a note.`,
      );
    const note = figure.kind === 'actual' ? (disagrees ? `Also stated: ${figure.written}` : '') : words;
    const settled = {
      ...figure,
      written: figure.written || words,
      reading: stated === undefined ? number(worked) : figure.reading,
      comment: joinNotes([figure.comment, note]) ?? '',
    };
    return figure.kind === 'actual' ? { ...settled, fraction } : settled;
  });
}

/** 0.8 beside 65% most likely means 80%, but only its author knows. */
export function warnOfMixedScales(figures: ReadFigure[]): void {
  if (!figures.some(({ reading }) => (figureOf(reading) ?? 0) > 10)) return;
  for (const { reading, written, place } of figures) {
    if (reading.kind === 'number' && !reading.unit && reading.value > 0 && reading.value < 1)
      place.warn(
        'doubtful_number',
        `"${written}" was read as ${reading.value}%. If it is a share of 1, write it with a % sign.`,
      );
  }
}
