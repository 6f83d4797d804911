import { Problem } from '../http/problem.js';
import { errorCode, errorMessage } from '../operator-error.js';
import { refusalOf } from './columns.js';

/** Raised by triggers that guard closed periods. Its message is written for the caller. */
export const LOCKED_SQLSTATE = 'PL001';

const UNREACHABLE_CODE = /^(08|57P0|53300|25P03|E(CONN|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN))/;
// `pg` gives these no code.
const UNREACHABLE_MESSAGE =
  /^(Connection terminated|timeout exceeded when trying|Query read timeout|Client has encountered a connection error)/;

/** The one place where PostgreSQL's errors become responses. Null for any other error. */
export function problemFromDatabase(error: unknown): Problem | null {
  const code = errorCode(error) ?? '';
  const message = errorMessage(error);
  if (code === LOCKED_SQLSTATE) return new Problem('locked', message.split('\n')[0] ?? message);
  if (code === '23505') return new Problem('already_exists', 'One with the same identifying fields already exists.');
  if (code === '23503') {
    const reason = refusalOf((error as { constraint?: string }).constraint ?? '');
    return new Problem('conflict', reason ?? 'Something that this refers to was changed or deleted meanwhile.');
  }
  if (code === '40001' || code === '40P01')
    return new Problem('conflict', 'It collided with another change. Try again.');
  if (code === '57014') return new Problem('database_unavailable', 'The database took too long. Try again.');
  if (UNREACHABLE_CODE.test(code) || UNREACHABLE_MESSAGE.test(message)) {
    return new Problem('database_unavailable', 'The database cannot be reached. Try again shortly.');
  }
  return null;
}
