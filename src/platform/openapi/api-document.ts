import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type INestApplication, Injectable } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { PACKAGE_ROOT, VERSION } from '../package-info.js';
import { tagsOf } from './api-tag.decorator.js';
import { applyConventions } from './conventions.js';
import { ProblemDto } from './problem.dto.js';

/** Swagger UI shows every line break, so the lines of each paragraph and list item are joined. */
const introduction = (): string =>
  readFileSync(join(PACKAGE_ROOT, 'assets', 'api-introduction.md'), 'utf8')
    .replaceAll('\r', '')
    .replace(/(?<=\S)\n *(?=\S)(?!- |\d+\. )/g, ' ')
    .trim();

function describeApi(app: INestApplication): OpenAPIObject {
  const base = new DocumentBuilder()
    .setTitle('Plumbline')
    .setDescription(introduction())
    .setVersion(VERSION)
    .setLicense('MIT', 'https://opensource.org/license/mit')
    // Relative, so that one document is right wherever the service is deployed.
    .addServer('/', 'The service that serves this document')
    .addBearerAuth({
      type: 'http',
      scheme: 'bearer',
      description: 'The `accessToken` from `POST /api/v1/auth/login`, or the `token` of an API key.',
    })
    .build();
  return applyConventions(
    SwaggerModule.createDocument(
      app,
      { ...base, tags: tagsOf(app) },
      {
        extraModels: [ProblemDto],
        operationIdFactory: (controller, method) => `${controller.replace(/Controller$/, '')}_${method}`,
      },
    ),
  );
}

/** The OpenAPI document, built from the controllers when it is first asked for. */
@Injectable()
export class ApiDocument {
  private app?: INestApplication;
  private json?: string;

  describe(app: INestApplication): void {
    this.app = app;
  }

  toJson(): string {
    if (!this.app) throw new Error('Call describe() first.');
    return (this.json ??= `${JSON.stringify(describeApi(this.app), null, 2)}\n`);
  }
}
