import { IATI_IDENTIFIER_MAX, MAX_INDICATORS } from '../../../domain/limits.js';
import { asName, collapseSpaces, foldName, quoteAll, shorten } from '../../../domain/text.js';
import { checkLimit } from '../../format-error.js';
import { LEVELS_BY_TYPE } from '../../iati/result-types.js';
import { readNumber } from '../../numbers.js';
import type { ReadOptions } from '../../plan.js';
import type { Place } from '../../warnings.js';
import { filledColumns, type SheetRow, textOf } from '../sheet.js';
import type { Table } from './find-tables.js';
import { type Column, readRowKind, type TextRole } from './headings.js';
import type { FigureCell, IndicatorDraft } from './indicator-draft.js';
import { isTotalOfResults, type LevelLabel, readBareLevel, readLevelLabel } from './levels.js';
import { readPartLabel } from './part-labels.js';
import { type ResultDraft, ResultOutline } from './result-outline.js';
import { saysWhen } from './stages.js';
import { TableView } from './table-view.js';

export interface ProjectDraft {
  iatiIdentifier: string | null;
  name: string | null;
  outline: ResultOutline;
  indicatorsByName: Map<string, IndicatorDraft[]>;
}

const NOTE = /^(\*|(notes?|nb|sources?|notas?|fuentes?|remarques?|legend|key|total|prepared by)\b)/i;
const GROUP_OF_INDICATORS = /^(\p{L}+ ){1,2}(results )?indicators$/iu;
const DITTO = /^("|''|〃|ditto|idem|as above|same as above)$/i;

/** Turns the rows of a sheet's tables into results and indicators. It remembers what "as above" refers to. */
export class RowReader {
  private project: ProjectDraft | undefined;
  private indicator: IndicatorDraft | undefined;
  private level: LevelLabel | undefined;
  private chain: (ResultDraft | undefined)[] = [];
  private sourceFollows = false;

  constructor(
    private readonly projects: Map<string, ProjectDraft>,
    private readonly sheet: string,
    private readonly options: ReadOptions,
    private readonly place: Place,
  ) {}

  read(table: Table, columns: Column[]): void {
    const view = new TableView(table, columns, this.options, this.place);
    const lastFullRow = table.rows.findLast((row) => filledColumns(row).length > 1)?.number ?? Infinity;
    let above: SheetRow | undefined;
    table.rows.forEach((whole, index) => {
      const row = (above = view.asBanner(whole) ?? view.filledDown(whole, above));
      const isTotal =
        !view.text(row, 'indicator') &&
        view.resultColumns.some((column) => readPartLabel(textOf(row.cells[column.index]))?.length === 0);
      const text = (role: TextRole): string => view.text(row, role).replace(DITTO, '');
      const previous = table.rows[index - 1]?.number ?? table.headerRow;
      const only = filledColumns(row).length === 1 ? textOf(row.cells.at(-1)) : null;
      const isNote =
        only !== null &&
        row.number > lastFullRow &&
        (NOTE.test(only) || (row.number > previous + 1 && !readLevelLabel(only)?.isMarked));
      if (this.readSource(row, view)) return;
      if (
        isNote ||
        isTotal ||
        this.addsUpIndicators(text('indicator'), view, table.rows[index + 1]) ||
        view.isHelp(row, index) ||
        GROUP_OF_INDICATORS.test(only ?? '')
      ) {
        this.skip(row);
        return;
      }
      if (only !== null && this.readBanner(only, row, view, row.number > lastFullRow)) return;

      const next = table.rows[index + 1];
      if (
        view.has('rowKind') &&
        !readRowKind(text('rowKind')) &&
        !(
          next &&
          (text('indicator') || !text('rowKind')) &&
          readRowKind(view.text(next, 'rowKind')) &&
          !view.text(next, 'indicator')
        )
      ) {
        if (text('indicator') || text('rowKind')) this.skip(row);
        else this.readResults(row, view, text);
        return;
      }
      this.readResults(row, view, text);
      this.readIndicator(row, view, text);
    });
  }

  /** A row called "Total" is that of the indicator above only if rows for each sex split that, or it has no figures of its own. */
  private addsUpIndicators(name: string, view: TableView, next: SheetRow | undefined): boolean {
    if (isTotalOfResults(name)) return true;
    if (readPartLabel(name)?.length !== 0 || !this.indicator) return false;
    const figures = this.indicator.figures.filter(({ cell }) => cell !== undefined);
    const isSplit =
      !view.isLong && figures.some(({ row, categories }) => categories.length > 0 && row !== figures[0]?.row);
    return figures.length > 0 && !isSplit && !(next && readPartLabel(view.text(next, 'indicator'))?.length);
  }

  private skip(row: SheetRow): void {
    const words = shorten(collapseSpaces(row.cells.map(textOf).join(' ')), 100);
    this.place
      .within(`row ${row.number}`)
      .warn('rows_skipped', `"${words}" names no indicator, and was taken for a note.`);
  }

  /** The donor layout puts the word "Source" under an indicator's figures, and the source beside or below it. */
  private readSource(row: SheetRow, view: TableView): boolean {
    if (!view.has('rowKind') || view.text(row, 'indicator') || readRowKind(view.text(row, 'rowKind')))
      return (this.sourceFollows = false);
    const [first = '', ...rest] = filledColumns(row)
      .filter((index) => index > view.indexOf('indicator'))
      .map((index) => textOf(row.cells[index]));
    const isLabel = /^(sources?|fuentes?):?$/i.test(first);
    if (!isLabel && !this.sourceFollows) return false;
    const source = isLabel ? rest.find((text) => !/^risk rating$/i.test(text)) : first;
    if (this.indicator && source) this.indicator.texts.meansOfVerification ??= source;
    this.sourceFollows = isLabel && !source;
    return true;
  }

  private readBanner(text: string, row: SheetRow, view: TableView, isUnderTable: boolean): boolean {
    const role = view.roleAt(row.cells.length - 1);
    const banner = readLevelLabel(text);
    if (role === 'indicator' ? !banner?.isMarked : role === 'result' && !readBareLevel(text)) return false;
    const bare = readBareLevel(text);
    if (bare && (view.has('result') || bare.code === null)) this.level = bare;
    if (bare && view.has('result')) return true;
    if (banner?.isMarked || (!isUnderTable && !view.has('result') && row.cells.length <= view.indexOf('indicator'))) {
      this.chain = [this.projectFor('', '').outline.enter(text, { level: this.level?.level })];
      this.indicator = undefined;
      return true;
    }
    if (row.cells.length > view.indexOf('indicator')) return false;
    this.skip(row);
    return true;
  }

  private projectFor(iatiIdentifier: string, name: string): ProjectDraft {
    if (this.project && !iatiIdentifier && (!name || name === this.project.name)) return this.project;
    const key = iatiIdentifier || foldName(name);
    const project = this.projects.get(key) ?? {
      iatiIdentifier: shorten(iatiIdentifier, IATI_IDENTIFIER_MAX) || null,
      name: name || null,
      outline: new ResultOutline(),
      indicatorsByName: new Map(),
    };
    this.projects.set(key, project);
    if (!this.project) project.outline.current = undefined;
    else if (project !== this.project) [this.indicator, this.chain] = [undefined, []];
    return (this.project = project);
  }

  private readResults(row: SheetRow, view: TableView, text: (role: TextRole) => string): void {
    const { outline } = this.projectFor(
      text('projectId'),
      text('project') || (view.has('projectId') ? text('activityName') : ''),
    );
    const before = outline.current;
    const stated = text('level');
    const iatiLevel = LEVELS_BY_TYPE.get(stated);
    if (stated)
      this.level = readLevelLabel(stated) ?? (iatiLevel && { level: iatiLevel, code: null, rest: '', isMarked: true });

    const columns = view.resultColumns;
    columns.forEach((column, depth) => {
      const words = textOf(row.cells[column.index]).replace(DITTO, '');
      if (!words) return;
      const code = (depth === columns.length - 1 && asName(text('resultCode'))) || column.code || this.level?.code;
      const parent = this.chain.slice(0, depth).findLast(Boolean);
      this.chain.length = depth;
      this.chain[depth] = outline.enter(words, {
        level: column.level ?? this.level?.level ?? (depth > 0 ? 'output' : undefined),
        code,
        parent,
      });
    });
    if (columns.length === 0 && stated) outline.enter(iatiLevel ?? stated, { level: this.level?.level });

    const result = outline.current;
    if (result !== before) this.indicator = undefined;
    if (!result) return;
    result.description ||= text('resultDescription');
    result.weight ||= text('weight');
    for (const assumption of view.texts(row, 'assumptions'))
      if (readNumber(assumption, null).kind !== 'missing') result.assumptions.add(assumption);
  }

  private readIndicator(row: SheetRow, view: TableView, text: (role: TextRole) => string): void {
    const project = this.projectFor('', '');
    // Rows such as "Female" and "Total" split the indicator above them.
    const part = this.indicator ? readPartLabel(text('indicator')) : null;
    const name = part ? '' : collapseSpaces(text('indicator'));
    const figures = view.figures(row, part ?? []);
    const continues = part !== null || view.isLong || view.has('rowKind');
    if (name) this.indicator = this.draftFor(project, name, text('code'), row, view, figures);
    else if (!continues || !this.indicator) {
      if (figures.length > 0)
        this.place
          .within(`row ${row.number}`)
          .warn(
            'rows_skipped',
            `It names no indicator, so its figures were not read: ${quoteAll(figures.map(({ cell }) => textOf(cell)))}.`,
          );
      return;
    }
    for (const role of view.textRoles)
      this.indicator.texts[role] ||=
        role === 'meansOfVerification' ? view.texts(row, role).join('\n') || undefined : text(role);
    this.indicator.texts.code ||= view.indicatorCode;
    this.indicator.figures.push(...figures);
  }

  /** Each row that names an indicator is one, unless the layout gives an indicator several rows. */
  private draftFor(
    project: ProjectDraft,
    name: string,
    code: string,
    row: SheetRow,
    view: TableView,
    figures: FigureCell[],
  ): IndicatorDraft {
    const key = foldName(name);
    const namesakes = (project.indicatorsByName.get(key) ?? []).filter(
      ({ texts }) => !code || !texts.code || foldName(texts.code) === foldName(code),
    );
    const hasNoTimeline = (cells: FigureCell[]): boolean =>
      cells.every(({ kind, stage }) => kind !== 'actual' && !saysWhen(stage));
    const stagesOf = (cells: FigureCell[]): Set<string> =>
      new Set(cells.flatMap(({ kind, stage }) => (kind === 'baseline' ? [] : stage.label)));
    const isSameResult = (draft: IndicatorDraft): boolean =>
      project.outline.current?.indicators.includes(draft) ?? true;
    const same = namesakes.findLast((draft) =>
      draft.sheet === this.sheet
        ? isSameResult(draft) &&
          (view.isLong || (draft === this.indicator && readRowKind(view.text(row, 'rowKind')) === 'actual'))
        : // A logframe on one sheet and its tracking table on another, or a sheet for each year.
          hasNoTimeline(draft.figures) ||
          hasNoTimeline(figures) ||
          stagesOf(draft.figures).isDisjointFrom(stagesOf(figures)),
    );
    if (same) return Object.assign(same, { sheet: this.sheet });

    const draft = { name, sheet: this.sheet, texts: {}, figures: [], place: this.place.within(`row ${row.number}`) };
    (project.outline.current ?? project.outline.enter(this.sheet || 'Results', {})).indicators.push(draft);
    project.indicatorsByName.set(key, [...(project.indicatorsByName.get(key) ?? []), draft]);
    checkLimit(project.indicatorsByName.size, MAX_INDICATORS, 'indicators', this.place.where);
    return draft;
  }
}
