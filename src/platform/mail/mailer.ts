import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import type { SendMailOptions } from 'nodemailer';
import { collapseSpaces, shorten } from '../../domain/text.js';
import { Config } from '../config/config.js';
import { newId } from '../database/stored.entity.js';
import { DAY } from '../durations.js';
import { Jobs, type Queue } from '../jobs/jobs.js';
import { Sealer } from '../secrets/sealer.js';

export interface Message {
  to: string;
  subject: string;
  /** Plain text only, so that nothing people typed can become markup. */
  paragraphs: string[];
}

const MAIL_QUEUE: Queue<{ sealed: string }> = {
  name: 'mail',
  // About a day of attempts in all.
  options: {
    retryLimit: 32,
    retryDelay: 1,
    retryBackoff: true,
    retryDelayMax: 3600,
    expireInSeconds: 120,
    deleteAfterSeconds: 3600,
  },
};

const SMTP_TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };

/** Sends mail through the queue, so that a slow or absent mail server delays no request and loses no message. */
@Injectable()
export class Mailer implements OnModuleInit {
  private readonly logger = new Logger(Mailer.name);

  constructor(
    private readonly config: Config,
    private readonly jobs: Jobs,
    private readonly sealer: Sealer,
  ) {}

  onModuleInit(): void {
    if (this.config.isProduction && !this.config.settings.SMTP_URL) {
      this.logger.warn('SMTP_URL is not set, so no mail is sent and nobody can reset a password.');
    }
    this.jobs.handle(MAIL_QUEUE, async ({ sealed }) => {
      const message = this.sealer.open('mail', sealed) as Message | undefined;
      if (message) await this.deliver(message);
      else
        this.logger.warn('A message was dropped: it is too old, or the signing key has changed since it was queued.');
    });
  }

  /** It goes out only if the current transaction commits. It waits sealed, since it may hold a token. */
  send(message: Message): Promise<void> {
    return this.jobs.enqueue(MAIL_QUEUE, { sealed: this.sealer.seal('mail', message, 7 * DAY) });
  }

  private async deliver({ to, subject: title, paragraphs }: Message): Promise<void> {
    const { settings, dataDir, isProduction, publicUrl } = this.config;
    const subject = shorten(collapseSpaces(title.replace(/\p{Cc}/gu, ' ')), 150);
    const text = `${paragraphs.join('\n\n')}\n`;
    if (settings.SMTP_URL) {
      const { hostname } = new URL(publicUrl);
      const from = settings.MAIL_FROM ?? `Plumbline <no-reply@${/[a-z]$/.test(hostname) ? hostname : 'localhost'}>`;
      await this.sendBySmtp(settings.SMTP_URL, { from, to: { name: '', address: to }, subject, text });
    } else if (!isProduction) {
      const path = join(dataDir, 'mail', `${newId()}.txt`);
      await mkdir(join(path, '..'), { recursive: true, mode: 0o700 });
      await writeFile(path, `To: ${to}\nSubject: ${subject}\n\n${text}`, { mode: 0o600 });
      this.logger.log(`SMTP_URL is not set, so a message was written to ${path}`);
    }
  }

  private async sendBySmtp(url: string, mail: SendMailOptions): Promise<void> {
    const { createTransport } = await import('nodemailer');
    try {
      await createTransport({ url, ...SMTP_TIMEOUTS }).sendMail(mail);
    } catch (error) {
      // An address that the server refuses for good will not do better next time. A wrong login may be mended.
      const { command, responseCode = 0 } = error as { command?: string; responseCode?: number };
      if (command !== 'RCPT TO' || responseCode < 550) throw error;
      this.logger.warn(`The mail server refused a recipient for good, with ${responseCode}.`);
    }
  }
}
