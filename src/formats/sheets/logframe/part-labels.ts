import { asName } from '../../../domain/text.js';
import type { Categories } from '../../categories.js';
import { plainWords } from '../sheet.js';

// Labels that name a part of a total, such as "Female" or "of which girls".

export const SEX_WORDS = {
  Female: 'females?|wom[ae]n|femmes?|mujeres|girls?|filles|ninas',
  Male: 'males?|m[ae]n|hommes?|hombres|boys?|garcons|ninos',
};

export const CHILD_WORD = /\b(girls?|filles|ninas|boys?|garcons|ninos)\b/;

const PART_LABELS = Object.entries(SEX_WORDS).map(
  ([sex, words]) => [sex, new RegExp(`^(?:(?:of which|dont|de los cuales) )?(?:${words})$`)] as const,
);

/** The categories of a label for one sex, none for "Total", and null for any other text. */
export function readPartLabel(text: string): Categories | null {
  const words = plainWords(text);
  if (/^((grand |sub ?|sous )?totals?|all|overall|ensemble)$/.test(words)) return [];
  const sex = PART_LABELS.find(([, pattern]) => pattern.test(words))?.[0];
  return sex ? [CHILD_WORD.test(words) ? ['Group', asName(text)] : ['Sex', sex]] : null;
}
