import type { ReactNode } from 'react';

/** The only place that sets HTML. Give it nothing but a rich-text field as the API returned it, which is sanitised. */
export const RichText = ({ sanitised }: { sanitised: string | null }): ReactNode =>
  // eslint-disable-next-line no-restricted-syntax
  sanitised && <div className="rich" dangerouslySetInnerHTML={{ __html: sanitised }} />;

/** The words of any HTML. A parsed document runs and loads nothing. */
export const wordsOf = (html: string): string =>
  new DOMParser().parseFromString(html.replace(/<\/(p|li|h\d|td|th)>/g, '$& '), 'text/html').body.textContent.trim();
