import { createCipheriv, createDecipheriv, createHmac, hkdfSync, type KeyObject, randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Config } from '../config/config.js';

const CIPHER = 'aes-256-gcm';
const IV_BYTES = 12;
const TAG_BYTES = 16;

const deriveKey = (signingKey: KeyObject): Buffer =>
  Buffer.from(hkdfSync('sha256', signingKey.export({ type: 'pkcs8', format: 'der' }), '', 'plumbline sealing', 32));

/**
 * Encrypts what must wait in the database or in a cookie. The key comes from the signing key, which the database
 * never holds. What was sealed for one purpose cannot be opened for another.
 */
@Injectable()
export class Sealer {
  private readonly current: Buffer;
  private readonly keys: Buffer[];

  constructor({ signingKey, settings: { JWT_PREVIOUS_KEY } }: Config) {
    this.current = deriveKey(signingKey);
    this.keys = JWT_PREVIOUS_KEY ? [this.current, deriveKey(JWT_PREVIOUS_KEY)] : [this.current];
  }

  seal(purpose: string, content: unknown, lifetime: number): string {
    const iv = randomBytes(IV_BYTES);
    const cipher = createCipheriv(CIPHER, this.current, iv).setAAD(Buffer.from(purpose));
    const encrypted = Buffer.concat([
      cipher.update(JSON.stringify({ content, expires: Date.now() + lifetime })),
      cipher.final(),
    ]);
    return Buffer.concat([iv, cipher.getAuthTag(), encrypted]).toString('base64url');
  }

  /** A token that only this service can work out from the content, and that is the same each time. */
  derive(purpose: string, content: unknown): string {
    const key = Buffer.from(hkdfSync('sha256', this.current, '', purpose, 32));
    return createHmac('sha256', key).update(JSON.stringify(content)).digest('base64url');
  }

  /** Undefined if it has expired, was tampered with, or was sealed with a key that is gone. */
  open(purpose: string, sealed: string): unknown {
    const bytes = Buffer.from(sealed, 'base64url');
    for (const key of this.keys) {
      try {
        const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, IV_BYTES), { authTagLength: TAG_BYTES });
        decipher.setAAD(Buffer.from(purpose)).setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
        const plain = Buffer.concat([decipher.update(bytes.subarray(IV_BYTES + TAG_BYTES)), decipher.final()]);
        const { content, expires } = JSON.parse(plain.toString()) as { content: unknown; expires: number };
        return expires > Date.now() ? content : undefined;
      } catch {
        // Not sealed with this key.
      }
    }
    return undefined;
  }
}
