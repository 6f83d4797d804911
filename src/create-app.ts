import { NestFactory } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { Logger } from 'nestjs-pino';
import { AppModule } from './app.module.js';
import type { Config } from './platform/config/config.js';
import { createHttpAdapter } from './platform/http/http-adapter.js';
import { withQuietBoot } from './platform/logging/nest-logger.js';
import { ApiDocument } from './platform/openapi/api-document.js';

/** The whole service, ready to listen. It has not yet touched the database. */
export async function createApp(config: Config): Promise<NestFastifyApplication> {
  const adapter = await createHttpAdapter(config.settings);
  const app = await NestFactory.create<NestFastifyApplication>(AppModule.register(config), adapter, {
    bodyParser: false,
    bufferLogs: true,
    abortOnError: false,
  });
  app.useLogger(withQuietBoot(app.get(Logger)));
  app.flushLogs();
  app.get(ApiDocument).describe(app);
  return app.init();
}
