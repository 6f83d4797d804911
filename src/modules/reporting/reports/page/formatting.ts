import { formattingIn } from '../../../../charts/formatting.js';

/** The report is in English, whoever opens it. */
export const IN_ENGLISH = formattingIn('en-GB', 'en');

export const { inFigures, inMonth, onDay, periodName, roughly, spanName, wholePercent } = IN_ENGLISH;
