import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { eventually } from './eventually.js';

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
