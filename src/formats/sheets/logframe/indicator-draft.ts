import type { Categories, FigureField } from '../../categories.js';
import type { Place } from '../../warnings.js';
import type { Cell } from '../sheet.js';
import type { FigureKind, TextRole } from './headings.js';
import type { Stage } from './stages.js';

/** One cell of figures, with what its row and column say about it. */
export interface FigureCell {
  kind: FigureKind;
  field: FigureField;
  stage: Stage;
  cell: Cell;
  site: string | null;
  categories: Categories;
  note: string;
  row: number;
  place: Place;
}

export interface IndicatorDraft {
  name: string;
  sheet: string;
  /** The first that its rows say for each role. */
  texts: Partial<Record<TextRole, string>>;
  figures: FigureCell[];
  place: Place;
}
