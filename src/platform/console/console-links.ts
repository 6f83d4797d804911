import { Injectable } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Config } from '../config/config.js';

export const CONSOLE_PATH = '/app';

/** The ways into the console, of which there are none with `CONSOLE=false`. */
@Injectable()
export class ConsoleLinks {
  constructor(private readonly config: Config) {}

  /** The full address of a screen, such as `/account`. */
  to(screen = ''): string | null {
    return this.config.settings.CONSOLE ? this.config.publicUrl + CONSOLE_PATH + screen : null;
  }

  /** Sends a browser that followed a mailed link on to the screen of the same name, and says whether it did. */
  forward({ headers, url }: FastifyRequest, reply: FastifyReply): boolean {
    const isForwarded = this.config.settings.CONSOLE && headers['sec-fetch-mode'] === 'navigate';
    if (isForwarded) void reply.redirect(CONSOLE_PATH + url, 302);
    return isForwarded;
  }
}
