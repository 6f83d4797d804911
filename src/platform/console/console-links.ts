import { Injectable } from '@nestjs/common';
import { Config } from '../config/config.js';
import { Flag } from '../http/fields.js';

export const CONSOLE_PATH = '/app';

export class LinkChoice {
  @Flag({ default: false, description: 'The mailed link opens the console, in place of a page that stands alone.' })
  linkToConsole?: boolean;
}

/** The ways into the console, of which there are none with `CONSOLE=false`. */
@Injectable()
export class ConsoleLinks {
  constructor(private readonly config: Config) {}

  /** The full address of a screen, such as `/account`. */
  to(screen = ''): string | null {
    return this.config.settings.CONSOLE ? this.config.publicUrl + CONSOLE_PATH + screen : null;
  }

  /** For a page that the service has too, under the same name. That one is given unless the console's is chosen. */
  toEither(page: string, { linkToConsole }: LinkChoice): string {
    return (linkToConsole ? this.to(page) : null) ?? this.config.publicUrl + page;
  }
}
