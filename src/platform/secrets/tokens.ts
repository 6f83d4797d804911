import { createHash, randomBytes } from 'node:crypto';

/** Shaped like a token, for the API reference. */
export const EXAMPLE_TOKEN = 'EXAMPLE-q3Zt8VbN1xKc5RmW7yHd2LsF9gJp4TaU6eB';

/** Tokens are 256 random bits, so a fast hash is enough to keep them from whoever reads the database. */
export const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex');

/** A token to hand out once, and the hash to store. */
export function newToken(prefix = ''): { token: string; tokenHash: string } {
  const token = prefix + randomBytes(32).toString('base64url');
  return { token, tokenHash: hashToken(token) };
}
