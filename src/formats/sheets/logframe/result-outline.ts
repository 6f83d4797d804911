import { collapseSpaces, foldName } from '../../../domain/text.js';
import { DEFAULT_LEVELS } from '../../plan.js';
import type { IndicatorDraft } from './indicator-draft.js';
import { KNOWN_LEVELS, type LevelName, readLevelLabel } from './levels.js';

export interface ResultDraft {
  level: (typeof KNOWN_LEVELS)[number];
  code: string | null;
  name: string;
  description: string;
  weight: string;
  assumptions: Set<string>;
  indicators: IndicatorDraft[];
  /** Known for sure, because both stood in one row. */
  parent?: ResultDraft;
}

const rankOf = ({ level }: Pick<ResultDraft, 'level'>): number => KNOWN_LEVELS.indexOf(level);

const LEADING_CODE = /^(\d+(?:\.\d+)+\.?|\d+[.)]|1\d{3}(?= \p{Lu}))\s+(?=\S)/u;

/** 1.2 is under 1, and 1120 under 1100. */
const codeAbove = (code: string): string =>
  /^\d{4}$/.test(code) ? code.replace(/[1-9](?=0*$)/, '0') : code.replace(/(^|\.)[^.]*$/, '');

/** The results of one project, gathered as the rows go by. */
export class ResultOutline {
  readonly results: ResultDraft[] = [];
  /** The one that a row with no result of its own is under: "as above". */
  current?: ResultDraft;
  private readonly known = new Map<string, ResultDraft>();
  private plainResultsAre?: ResultDraft['level'];

  /** A narrative that is repeated on each of its rows is one result. */
  enter(text: string, stated: { level?: LevelName; code?: string | null; parent?: ResultDraft }): ResultDraft {
    const label = readLevelLabel(text);
    const own = label?.isMarked ? label : null;
    const leading = own ? null : LEADING_CODE.exec(collapseSpaces(text));
    const level = this.settle(own?.level === 'result' ? (stated.level ?? 'result') : (own?.level ?? stated.level));
    const name = own?.rest || collapseSpaces(text).slice(leading?.[0].length);
    const code = own?.code ?? leading?.[1]?.replace(/[.)]$/, '') ?? stated.code ?? null;
    const parent = stated.parent && rankOf(stated.parent) < rankOf({ level }) ? stated.parent : undefined;
    const key = foldName(JSON.stringify([level, code, name, parent?.name]));
    const result = this.known.get(key) ?? {
      level,
      code,
      name,
      parent,
      description: '',
      weight: '',
      assumptions: new Set(),
      indicators: [],
    };
    if (!this.known.has(key)) this.results.push(result);
    this.known.set(key, result);
    return (this.current = result);
  }

  /** The parent of each result: the one in its row, else the one that its code extends, else the nearest above. */
  parents(): Map<ResultDraft, ResultDraft> {
    const { results } = this;
    // Where all outcomes are listed first and all outputs after, the last outcome is not the parent of every output.
    const isListedApart = (level: ResultDraft['level']): boolean => {
      const firstLower = results.findIndex((other) => rankOf(other) > rankOf({ level }));
      return (
        results.filter((other) => other.level === level).length > 1 &&
        results.findLastIndex((other) => other.level === level) < firstLower
      );
    };
    const apart = new Set(KNOWN_LEVELS.filter(isListedApart));
    const byCode = Map.groupBy(results, ({ code }) => code);
    const above: ResultDraft[] = [];
    return new Map(
      results.flatMap((result) => {
        while (above.length > 0 && rankOf(above.at(-1) ?? result) >= rankOf(result)) above.pop();
        const coded = result.code
          ? byCode.get(codeAbove(result.code))?.findLast((other) => rankOf(other) < rankOf(result))
          : undefined;
        const parent = result.parent ?? coded ?? above.findLast(({ level }) => !apart.has(level));
        above.push(result);
        return parent && result.level !== 'other' ? [[result, parent] as const] : [];
      }),
    );
  }

  levels(): string[] {
    const used = new Set<string>(this.results.map(({ level }) => level));
    const hasOwnOutcomes = used.has('intermediate outcome') || used.has('immediate outcome');
    return KNOWN_LEVELS.filter(
      (level) => used.has(level) || (DEFAULT_LEVELS.includes(level) && !(level === 'outcome' && hasOwnOutcomes)),
    );
  }

  private settle(level: LevelName | undefined): ResultDraft['level'] {
    if (level !== 'result') return level ?? 'outcome';
    this.plainResultsAre ??= this.results.some((result) => result.level === 'outcome') ? 'output' : 'outcome';
    return this.plainResultsAre;
  }
}
