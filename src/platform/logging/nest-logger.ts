import type { LoggerService } from '@nestjs/common';

const BOOT_CONTEXTS = ['InstanceLoader', 'NestApplication', 'NestFactory', 'RouterExplorer', 'RoutesResolver'];

/** Moves Nest's line for each module and route down to `debug`, so that a start prints only what matters. */
export const withQuietBoot = (logger: LoggerService): LoggerService =>
  Object.assign(Object.create(logger) as LoggerService, {
    log(message: unknown, ...rest: unknown[]): void {
      if (BOOT_CONTEXTS.includes(String(rest.at(-1)))) logger.debug?.(message, ...rest);
      else logger.log(message, ...rest);
    },
  });
