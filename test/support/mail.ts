import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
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

/** A real SMTP server on loopback. `refuse` may give a code with which to turn a recipient away. */
export async function startMailServer(refuse: (address: string) => number | undefined = () => undefined) {
  const received: any[] = [];
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ username, password }: any, _session: unknown, done: any) =>
      password === 'mail-secret' ? done(null, { user: username }) : done(new Error('Wrong login')),
    onRcptTo({ address }: any, _session: unknown, done: any) {
      const responseCode = refuse(address);
      done(responseCode && Object.assign(new Error(`Not for ${address}`), { responseCode }));
    },
    onData(stream: any, { envelope }: any, done: any) {
      void simpleParser(stream).then((message: any) => {
        received.push({ ...message, recipients: envelope.rcptTo.map(({ address }: any) => address) });
        done();
      });
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `smtp://plumbline:mail-secret@127.0.0.1:${server.server.address().port}`,
    received,
    next: (email: string, subject = '') =>
      eventually(() =>
        received.find((message) => message.recipients.includes(email) && message.subject.includes(subject)),
      ),
    close: () => new Promise((resolve) => server.close(resolve)),
  };
}
