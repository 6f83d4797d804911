import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from './client.js';
import { eventually } from './eventually.js';

/** What a service with no SMTP_URL has written for this address, oldest first. */
export function mailFor(email: string, dataDir = process.env.TEST_DATA_DIR!) {
  const folder = join(dataDir, 'mail');
  const messages = existsSync(folder)
    ? readdirSync(folder)
        .sort()
        .map((name) => readFileSync(join(folder, name), 'utf8'))
    : [];
  return messages.filter((message) => message.startsWith(`To: ${email}\n`));
}

export const linkIn = (message = '') => /^http\S+token=\S+/m.exec(message)?.[0];

export const tokenOf = (link: string) => new URL(link).searchParams.get('token')!;

export async function requestResetLink(email: string) {
  const links = () =>
    mailFor(email)
      .flatMap((message) => linkIn(message) ?? [])
      .filter((link) => link.includes('/reset-password'));
  const before = links().length;
  await new Client().create('/auth/forgot-password', { email });
  return eventually(() => links()[before]);
}
