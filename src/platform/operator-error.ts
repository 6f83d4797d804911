/** A fault that the operator can mend. The command prints its message alone, with no stack. */
export class OperatorError extends Error {}

export const errorCode = (error: unknown): string | undefined =>
  typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;

export const errorMessage = (error: unknown): string =>
  (typeof error === 'object' && error !== null && 'message' in error && String(error.message)) ||
  (errorCode(error) ?? String(error));
