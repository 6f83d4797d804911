import { createPrivateKey, generateKeyPairSync, type KeyObject } from 'node:crypto';
import { join } from 'node:path';
import { storedSecret } from './data-dir.js';

export const generateSigningKey = (): KeyObject => generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey;

export const storedSigningKey = (dataDir: string): KeyObject =>
  createPrivateKey(
    storedSecret(join(dataDir, 'signing-key.pem'), () =>
      generateSigningKey().export({ type: 'pkcs8', format: 'pem' }).toString(),
    ),
  );
