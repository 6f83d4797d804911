import { Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import type * as Sentry from '@sentry/nestjs';
import { Config } from '../config/config.js';
import { VERSION } from '../package-info.js';
import { safeError } from './redaction.js';

const FLUSH_TIMEOUT_MS = 2000;

/** Sends unexpected errors to Sentry, if there is a DSN. They are redacted as for the log, and carry only these tags. */
@Injectable()
export class ErrorReporter implements OnModuleInit, OnApplicationShutdown {
  private sentry?: typeof Sentry;

  constructor(private readonly config: Config) {}

  async onModuleInit(): Promise<void> {
    const { SENTRY_DSN: dsn, NODE_ENV: environment } = this.config.settings;
    if (!dsn) return;
    this.sentry = await import('@sentry/nestjs');
    // The default integrations would add requests, users, breadcrumbs and variables.
    this.sentry.init({ dsn, environment, release: VERSION, defaultIntegrations: false, includeServerName: false });
  }

  async onApplicationShutdown(): Promise<void> {
    await this.sentry?.close(FLUSH_TIMEOUT_MS);
  }

  report(error: unknown, tags: Record<string, string | undefined>): void {
    const { type: name = 'Error', message, stack = '' } = safeError(error);
    this.sentry?.captureException(Object.assign(new Error(message), { name, stack: `${name}: ${message}\n${stack}` }), {
      tags,
    });
  }
}
