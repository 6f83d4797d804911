import { collapseSpaces } from '../../../domain/text.js';
import type { FigureField } from '../../categories.js';
import type { ReadOptions } from '../../plan.js';
import { plainWords, SITE_HEADINGS } from '../sheet.js';
import { type LevelName, readLevelLabel } from './levels.js';
import { SEX_WORDS } from './part-labels.js';
import { readStage, saysWhen, type Stage } from './stages.js';

// What a column is, going by its usual names in English, French and Spanish.

const INDICATOR = '(?:indicators?|indicateurs?|indicador(?:es)?|kpis?|ovis?|iovs?)';
const RESULT = '(?:results?|resultats?|resultados?|outcomes?|outputs?)';
const OF = '(?: (?:of|de|du|des|del|d|de l|de la))?';
const BASELINE =
  'base ?lines?|base|(?:valeurs?|situation|niveau|ligne|donnees?) de (?:reference|base|depart)|(?:linea|valor)(?: de)? (?:base|referencia)';
const TARGET = 'targets?|planned|plan|cibles?|prevue?s?|metas?|previst[oa]s?|planificad[oa]s?|programad[oa]s?';
const ACTUAL =
  'actuals?|achieved|achievements?|(?:current )?progress|current(?: value)?|reached|results?|realisee?s?|realisations?|atteinte?s?|actuelle|resultats?|logrados?|logros?|alcanzados?|avance|ejecutado|real|resultados?';

/** `what` of the indicator, in any word order: "Indicator code", "Code de l'indicateur". */
const of = (owner: string, what: string): string => `${owner} (?:${what})|(?:${what})${OF} ${owner}`;
const either = (owner: string, what: string): string => `${of(owner, what)}|${what}`;
const CODE = 'codes?|codigo|ref|reference|id|no|number|numero|#';

const TEXT_ROLES = {
  projectId: 'iati (?:activity )?(?:identifier|id)',
  project:
    '(?:project|programme|program|projet|proyecto)(?: (?:name|title))?|(?:nom du|nombre del) (?:projet|proyecto)',
  activityName: 'activity (?:name|title)',
  resultCode: of(RESULT, CODE),
  code: `${of(INDICATOR, CODE)}|codes?|codigo|ref`,
  level: `${either(`(?:${RESULT}|logframe|objective)`, 'level|niveau|nivel')}|${of(RESULT, 'type')}|hierarchy`,
  resultDescription: of(RESULT, 'description'),
  definition: `${of(INDICATOR, 'definition|definicion|description|descripcion')}|definition|definicion`,
  measure: `${of(INDICATOR, 'measure|type|tipo')}|measure|data type|measure type`,
  unit: either(INDICATOR, 'units?(?: of measure(?:ment)?)?|uom|unites?(?: de mesure)?|unidad(?:es)?(?: de medida)?'),
  direction: 'direction(?: of change)?|ascending|desired (?:trend|direction)|sens|sentido',
  accumulation: 'accumulation|cumulative',
  meansOfVerification: `(?:(?:sources?|means|moyens?|medios?|fuentes?)(?: (?:and|et|y|/))? ?)+${OF} (?:verification|verificacion|data|donnees|datos)(?: .*)?|mov|sov|data sources?(?: .*)?|sources?|fuentes?`,
  assumptions:
    '(?:(?:risks?|risques|riesgos)(?: (?:and|et|y))?[ /]+)?(?:(?:important|key|critical) )?(?:assumptions?|hypotheses?|supuestos?|hipotesis)(?:[ /].*)?|risks?|risques|riesgos',
  weight: 'weight|weighting|poids|peso',
  start: '(?:period )?start(?: date)?|from|(?:date de )?debut|(?:fecha de )?inicio',
  end: '(?:period )?end(?: date)?|to|(?:target|due) date|deadline|date de fin|echeance|fecha de fin',
  period: '(?:reporting )?(?:period|periode|periodo)|date|fecha|quarter|trimestre',
  month: '(?:reporting )?month|mois|mes',
  year: 'year|annee|ano',
  site: `location reference|${SITE_HEADINGS}`,
  disaggregation: 'disaggregat(?:ions?|ed by)|breakdown|desagregation|ventilation|desagregacion',
  sex: 'sex|gender|sexe|sexo',
  dimensionName: 'dimension(?: \\d+)?(?: name)?',
  dimensionValue: 'dimension(?: \\d+)? value|category',
  baselineDate: `(?:${BASELINE}) (?:year|date)|(?:annee|date|ano|fecha) de (?:reference|base|referencia)`,
  baselineNote: `(?:${BASELINE}) (?:comments?|notes?|text)`,
  targetNote: `(?:${TARGET}) (?:comments?|notes?|text)`,
  actualNote: `(?:${ACTUAL}) (?:comments?|notes?|text)`,
  result: `narrative(?: summary)?|(?:project )?(?:summary|description)|intervention(?: logic)?|${RESULT} (?:chain|statements?|title|name|area)|hierarchy of objectives|logique d intervention|chaine des? resultats|resume narratif|resumen narrativo|logica de (?:la )?intervencion|cadena de resultados|descripcion|(?:expected )?results?|resultats?(?: attendus)?|resultados?(?: esperados)?`,
};

export type TextRole = keyof typeof TEXT_ROLES | 'indicator' | 'rowKind';

export type FigureKind = 'baseline' | 'target' | 'actual';

export interface FigureHeading {
  role: 'figure';
  /** Null if the heading gives only a time, and the row or a default has to say. */
  kind: FigureKind | null;
  stage: Stage;
  field: FigureField;
  sex: string | null;
  age?: string;
  /** Its kind was taken from the columns beside it. */
  isAssumed?: boolean;
  /** It is headed only by a sex or by "Total". */
  isBare?: boolean;
  /** Its heading has a word more, which was not understood. */
  isQualified?: boolean;
}

export interface TextHeading {
  role: TextRole;
  /** For a column of one level's results. */
  level?: LevelName;
  /** From a heading such as "Output 2", which the donor layout repeats above each block. */
  code?: string | null;
}

export type Heading = TextHeading | FigureHeading;

export type Column = Heading & { index: number; heading: string };

export type FigureColumn = Extract<Column, { role: 'figure' }>;

const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`);
const word = (pattern: string): RegExp => new RegExp(`(?:^| |/)(?:${pattern})(?= |/|$)`);

const EXACT = Object.entries(TEXT_ROLES).map(([role, pattern]) => [role as TextRole, whole(pattern)] as const);
const KINDS = Object.entries({ baseline: BASELINE, target: TARGET, actual: ACTUAL }).map(
  ([kind, pattern]) => [kind as FigureKind, word(pattern)] as const,
);
const FIELDS = [
  ['numerator', word('numerator|numerateur|numerador')],
  ['denominator', word('denominator|denominateur|denominador')],
] as const;
const SEXES = [
  ['Female', word(`${SEX_WORDS.Female}|f`)],
  ['Male', word(`${SEX_WORDS.Male}|m|h`)],
] as const;
const FILLER = new RegExp(
  word(
    'values?|valeurs?|valor|annual|annuelle|anual|of|for|the|by|at|as|in|de|du|en|pour|para|project|end|detailed|del|proyecto|projet|n|#|%|/',
  ),
  'g',
);

/** Columns that are worked out from others, or that only talk about them. */
const DERIVED = word(
  '%.*(?:progress|achiev\\w*|target|complet\\w*|realis\\w*|avance|logro)|(?:progress|achiev\\w*|realis\\w*|avance) %|percent(?:age)?|pourcentage|porcentaje|taux|rate|status|statut|estado|variance|variation|change|difference|ecart|gap|deviation|rating|rag|score|comments?|notes?|remarks?|justification|source|date|aggregation|responsib\\w*|frequency|method\\w*|costs?|couts?|costos?|budget|presupuesto|spend\\w*|expenditure|depenses?|gastos?',
);

const NAMES_INDICATOR = word(INDICATOR);

function figureHeading(text: string, words: string, options: ReadOptions): FigureHeading | null {
  const { stage } = readStage(text, options);
  let { rest } = readStage(words, options);
  const take = <T>(choices: readonly (readonly [T, RegExp])[]): T | null => {
    const found = choices.filter(([, pattern]) => pattern.test(rest));
    for (const [, pattern] of found) rest = rest.replace(pattern, ' ');
    return found[0]?.[0] ?? null;
  };
  if (DERIVED.test(rest)) return null;
  const [kind, field, sex] = [
    take(KINDS),
    take<FigureField>(FIELDS),
    take<string>(SEXES) ??
      SEXES.find(([, pattern]) =>
        pattern.test(plainWords(/\((.*)\)/s.exec(text)?.[1] ?? '').replace(/^.$/, '')),
      )?.[0] ??
      null,
  ];
  // "% women" is a share of the figure beside it.
  if (sex && /%|percent/.test(plainWords(text))) return null;
  const leftOver = collapseSpaces(rest.replace(FILLER, ' ')).split(' ').filter(Boolean);
  if (leftOver.length > (kind ? 1 : 0) || !(kind ?? field ?? saysWhen(stage))) return null;
  return { role: 'figure', kind, stage, field: field ?? 'value', sex, isQualified: leftOver.length > 0 };
}

/** Null for a column that is not recognised, or that is derived from others. */
export function readHeading(text: string, options: ReadOptions = {}): Heading | null {
  if (text.length > 200) return null;
  const outside = text.replace(/\(.*?\)/gs, ' ');
  const words = plainWords(outside);
  const role = EXACT.find(([, pattern]) => pattern.test(words))?.[0];
  if (role) return { role };
  const label = readLevelLabel(outside);
  if (label && /^(statements?|description|\/.*)?$/i.test(label.rest))
    return { role: 'result', level: label.level, code: label.code };
  const figure = figureHeading(text, words.replace(NAMES_INDICATOR, ''), options);
  if (figure) return figure;
  if (!NAMES_INDICATOR.test(words) || DERIVED.test(words) || words.split(' ').length > 8) return null;
  return { role: 'indicator', code: /\d[\d.]*[a-z]?$/.exec(words)?.[0] ?? null };
}

/** Whether a column says that it is worked out from others, so that ignoring it loses nothing. */
export const isDerivedHeading = (text: string): boolean => DERIVED.test(plainWords(text));

/** A heading that is only a sex or "Total", which means something only beside other figures. */
export function readBareHeading(text: string): FigureHeading | null {
  const sex = SEXES.find(([, pattern]) => plainWords(text).replace(pattern, '') === '')?.[0] ?? null;
  if (text === '' || (!sex && plainWords(text) !== 'total')) return null;
  return { role: 'figure', kind: null, stage: { label: '' }, field: 'value', sex, isBare: true };
}

/** In the donor layout a cell of each row says whether it holds what was planned or what was achieved. */
export const readRowKind = (text: string): FigureKind | null =>
  KINDS.find(
    ([kind, pattern]) =>
      kind !== 'baseline' && text.length < 30 && plainWords(text).replace(pattern, '') === '' && text !== '',
  )?.[0] ?? null;
