import sanitizeHtml from 'sanitize-html';

const RULES: sanitizeHtml.IOptions = {
  allowedTags: [
    ...['p', 'br', 'strong', 'b', 'em', 'i', 'u', 's', 'blockquote', 'code', 'pre', 'a', 'ul', 'ol', 'li'],
    ...['h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'table', 'caption', 'thead', 'tbody', 'tfoot', 'tr', 'th', 'td'],
  ],
  allowedAttributes: { a: ['href'], th: ['colspan', 'rowspan'], td: ['colspan', 'rowspan'] },
  allowedSchemes: ['http', 'https', 'mailto'],
  nestingLimit: 30,
  transformTags: {
    // The library lets relative links through, which would point into whichever site shows the text.
    a: (tagName, { href = '' }): sanitizeHtml.Tag => ({
      tagName,
      attribs: /^(https?:\/\/|mailto:)/i.test(href) ? { href } : {},
    }),
  },
};

export const sanitiseRichText = (html: string): string => sanitizeHtml(html, RULES);

const escapeHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Text from a file as rich text. Markup that its author meant is sanitised; anything else keeps every character. */
export function toRichText(text: string): string {
  if (/<\/(p|b|i|a|em|strong|li|div|span|h\d)>|<br\s*\/?>/i.test(text)) return sanitiseRichText(text);
  const paragraphs = text
    .split(/\r?\n[^\S\n]*\n/)
    .map((paragraph) => escapeHtml(paragraph.trim()))
    .filter(Boolean);
  return paragraphs.length > 1 ? paragraphs.map((paragraph) => `<p>${paragraph}</p>`).join('') : paragraphs.join('');
}

/** Rich text as plain words, with an empty line between its blocks. */
export function toPlainText(html: string): string {
  const spaced = html
    .replace(/<\/(p|li|h\d|tr|blockquote|pre)>/g, '\n\n')
    .replace(/<br \/>/g, '\n')
    .replace(/<\/t[dh]>/g, ' ');
  // It has been sanitised, so each bracket that is left belongs to a tag.
  const entities: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };
  return spaced
    .replace(/<[^>]*>/g, '')
    .replace(/&\w+;/g, (entity) => entities[entity] ?? entity)
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}
