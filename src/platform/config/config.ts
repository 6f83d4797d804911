import type { KeyObject } from 'node:crypto';
import type { Settings } from './settings.js';

/** The settings, with what a start supplies for those left out. Inject it by this class. */
export class Config {
  private boundPort?: number;

  constructor(
    readonly settings: Settings,
    readonly databaseUrl: string,
    readonly signingKey: KeyObject,
    readonly dataDir: string,
  ) {}

  get isProduction(): boolean {
    return this.settings.NODE_ENV === 'production';
  }

  /** The base of every link. It never comes from a request's `Host`, which the sender chooses. */
  get publicUrl(): string {
    const { PUBLIC_URL, HOST, PORT } = this.settings;
    const host = ['0.0.0.0', '::'].includes(HOST) ? 'localhost' : HOST.includes(':') ? `[${HOST}]` : HOST;
    return PUBLIC_URL ?? `http://${host}:${this.boundPort ?? PORT}`;
  }

  /** With `PORT=0` the port is known only once the server listens. */
  listeningOn(port: number): void {
    this.boundPort = port;
  }
}
