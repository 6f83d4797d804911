import { generateKeyPairSync } from 'node:crypto';
import { Client } from './client.js';
import { newDatabase } from './database.js';
import { NO_LIMITS, startService } from './service-process.js';

export const newSigningKey = (modulusLength = 2048) =>
  generateKeyPairSync('rsa', { modulusLength }).privateKey.export({ type: 'pkcs8', format: 'pem' }) as string;

/** Call it at the top of a test file. It returns a way to start services, which all stop when the file is done. */
export function ownServices() {
  const started: any[] = [];
  afterAll(() => Promise.all(started.map((service) => service.stop())));
  return async (settings: Record<string, string> = {}, command?: string) => {
    const all = { ...NO_LIMITS, DATABASE_URL: settings.DATABASE_URL ?? (await newDatabase()), ...settings };
    const service = await startService(all, command);
    started.push(service);
    return { ...service, settings: all, anonymous: new Client(undefined, service.url) };
  };
}
