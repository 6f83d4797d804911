import { type INestApplication, Injectable } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { VERSION } from '../package-info.js';
import { tagsOf } from './api-tag.decorator.js';
import { applyConventions } from './conventions.js';
import { ProblemDto } from './problem.dto.js';

const DESCRIPTION = `Plan projects as logframes, record actuals, and read how every indicator stands.

To try it: **register**, **log in**, press **Authorize** and paste the \`accessToken\`.

- In a \`PATCH\`, an absent field stays and \`null\` clears. Zero is a value; missing is \`null\`.
- Days are \`YYYY-MM-DD\` and never shift with a time zone.
- Errors are \`application/problem+json\` with a stable \`code\`. What is not yours is 404.`;

function describeApi(app: INestApplication): OpenAPIObject {
  const base = new DocumentBuilder()
    .setTitle('Plumbline')
    .setDescription(DESCRIPTION)
    .setVersion(VERSION)
    .setLicense('MIT', 'https://opensource.org/license/mit')
    // Relative, so that one document is right wherever the service is deployed.
    .addServer('/', 'The service that serves this document')
    .addBearerAuth({ type: 'http', scheme: 'bearer', description: 'An access token or an API key.' })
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
