import type { IncomingMessage, ServerResponse } from 'node:http';
import { Module } from '@nestjs/common';
import { LoggerModule } from 'nestjs-pino';
import type { Options } from 'pino-http';
import pretty from 'pino-pretty';
import { Config } from '../config/config.js';
import { isInProcess } from '../http/in-process.js';
import { safeError, safePath } from './redaction.js';

/** Node's own request, which is what the logger sees. */
export interface LoggedRequest extends IncomingMessage {
  originalUrl?: string;
  callerId?: string;
}

const requestLine = (request: LoggedRequest, { statusCode }: ServerResponse): string =>
  `${String(request.method)} ${safePath(request.originalUrl ?? request.url ?? '')} ${statusCode}`;

const requestFields = (request: LoggedRequest, { statusCode }: ServerResponse, responseTime: unknown): object => ({
  status: statusCode,
  userId: request.callerId,
  responseTime,
});

function loggerOptions({ settings }: Config): Options {
  return {
    level: settings.LOG_LEVEL,
    autoLogging: { ignore: isInProcess },
    quietReqLogger: true,
    quietResLogger: true,
    wrapSerializers: false,
    // Without these two, the whole request would be serialised for each line, though no line shows it.
    serializers: { err: safeError, req: () => undefined, res: () => undefined },
    customAttributeKeys: { reqId: 'requestId' },
    customSuccessMessage: requestLine,
    customErrorMessage: requestLine,
    customSuccessObject: (request, response, { responseTime }: { responseTime: number }) =>
      requestFields(request, response, responseTime),
    customErrorObject: (request, response, _error, { responseTime }: { responseTime: number }) =>
      requestFields(request, response, responseTime),
  };
}

@Module({
  imports: [
    LoggerModule.forRootAsync({
      inject: [Config],
      useFactory: (config: Config) => ({
        pinoHttp: config.isProduction
          ? loggerOptions(config)
          : [loggerOptions(config), pretty({ singleLine: true, sync: true, ignore: 'pid,hostname' })],
      }),
    }),
  ],
})
export class LoggingModule {}
