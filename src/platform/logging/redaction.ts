import { errorCode, errorMessage } from '../operator-error.js';

const HARMLESS_SEGMENT = /^([a-z0-9.-]{0,32}|[0-9a-f-]{36})$/;

/** A URL fit for a log: no query, and no segment that could be a token or an address. */
export const safePath = (url: string): string =>
  url
    .replace(/[?#].*/s, '')
    .split('/', 12)
    .map((segment) => (HARMLESS_SEGMENT.test(segment) ? segment : '*'))
    .join('/');

/** Errors of the database and the mail server quote the values that they choked on. */
const safeMessage = (message: string): string =>
  (message.split('\n')[0] ?? '')
    .slice(0, 500)
    .replace(/[^\s<>"'(]+@[^\s<>"')]+/g, '[address]')
    .replace(/[\w-]{40,}/g, '[token]');

export function safeError(error: unknown): { type?: string; code?: string; message: string; stack?: string } {
  const message = safeMessage(errorMessage(error));
  if (!(error instanceof Error)) return { message };
  const stack = error.stack
    ?.split('\n')
    .filter((line) => /^\s+at /.test(line))
    .join('\n');
  return { type: error.constructor.name, code: errorCode(error), message, stack };
}
