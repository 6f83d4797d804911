import { plainWords } from './sheets/sheet.js';

// In English, French, Spanish, Portuguese, Italian, Dutch and German, as `plainWords` leaves them.

const CUMULATIVE = String.raw`(?:non)?(?:[ck]umul\w*|ac?cumulativ\w*|acumulad\w*)|running totals?|total\w* (?:so far|to date|a ce jour|(?:hasta|a) la fecha|ate (?:a data|agora))`;

/** In a title these say what is counted. In a description they are as likely to tell how the work is going. */
const SO_FAR = String.raw`so far|(?<!up )to date|since (?:the )?(?:project |programme |program )?(?:start|beginning|inception)|a ce jour|depuis le (?:debut|demarrage)|(?:hasta|a) la fecha|desde (?:el|o) inicio|ate (?:a data|agora)`;

const NEGATION = String.raw`non|not|no|never|\w+n t|rather than|instead of|pas|jamais|sans|plutot que|sin|nunca|en (?:lugar|vez) de|nao|sem|em vez de|niet|geen|nicht|keine?`;

/** What may stand between a negation and its word. Any other word is what the negation is about. */
const FILLER = String.raw`an?|the|to|be|as|in|on|reported|counted|measured|given|shown|meant|etre|une?|de|des|en|valeurs?|donnees|se|es|son|ser|esta|estan|una?|valor|valores|datos?|e|sao|uma?`;

const NEGATED_BEFORE = new RegExp(`(?:^| )(?!no de )(?:${NEGATION})(?: (?:${FILLER})){0,4} $`);
const NEGATED_AFTER = /^ (?:no|non|nao|nee|nein|false|n)$/;

function verdictOn(text: string, wording: RegExp): boolean | null {
  const mentions = text
    .split(/[.;,()\n]/)
    // `plainWords` reads only the start of a long text, so long clauses are taken in pieces.
    .flatMap((clause) => clause.match(/.{1,280}(?:\s|$)/g) ?? [])
    .map(plainWords)
    .flatMap((clause) =>
      Array.from(
        clause.matchAll(wording),
        ({ 0: word, index }) =>
          !word.startsWith('non') &&
          !NEGATED_BEFORE.test(clause.slice(0, index)) &&
          !NEGATED_AFTER.test(clause.slice(index + word.length)),
      ),
    );
  return mentions.length > 0 ? mentions.every(Boolean) : null;
}

const IN_TITLE = new RegExp(String.raw`\b(?:${CUMULATIVE}|${SO_FAR})\b`, 'g');
const IN_PROSE = new RegExp(String.raw`\b(?:${CUMULATIVE})\b`, 'g');

/** True if a title calls its figures totals so far, false if it says that they are not, and null if it is silent. */
export const titleSaysCumulative = (title: string): boolean | null => verdictOn(title, IN_TITLE);

/** The same for a description or a comment. */
export const proseSaysCumulative = (text: string): boolean | null => verdictOn(text.slice(0, 20_000), IN_PROSE);
