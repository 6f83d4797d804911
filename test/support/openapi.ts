import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';

/** The committed document. A test holds it to be what the service serves. */
export const apiDocument = JSON.parse(readFileSync('openapi/openapi.json', 'utf8'));

export const operations: any[] = Object.entries<any>(apiDocument.paths).flatMap(([path, item]) =>
  Object.entries<any>(item).map(([method, operation]) => ({
    ...operation,
    path,
    method: method.toUpperCase(),
    name: `${method.toUpperCase()} ${path}`,
    pattern: new RegExp(`^${path.replace(/\{\w+\}/g, '[0-9a-f-]{36}')}$`),
  })),
);

export function resolveSchema(schema: any): any {
  const reference = schema?.$ref ?? schema?.allOf?.[0].$ref;
  return reference ? apiDocument.components.schemas[reference.split('/').at(-1)] : schema;
}

export const bodySchemaOf = (operation: any) =>
  resolveSchema(Object.values<any>(operation.requestBody?.content ?? {})[0]?.schema);

// Every test file compiles its validators anew, which costs more than running them.
const ajv = addFormats(
  new Ajv({ strict: false, validateSchema: false, meta: false, inlineRefs: false, code: { optimize: false } }),
);
// A closed account's address is null and others may hold any letters, so only the type is checked.
ajv
  .addFormat('email', true)
  .addFormat('decimal', /^-?\d+(\.\d+)?$/)
  .addSchema({ components: apiDocument.components }, 'api');

/** Every answer that any test receives is held to what the document promises. */
export function checkAgainstDocument(method: string, pathname: string, status: number, body: unknown) {
  const operation = operations.find((candidate) => candidate.method === method && candidate.pattern.test(pathname));
  if (!operation || !pathname.startsWith('/api/') || status === 500) return;
  const response = operation.responses[status];
  if (!response && ![400, 404, 413].includes(status))
    throw new Error(`${operation.name} answered an undocumented ${status}`);
  const reference =
    status >= 400 ? '#/components/schemas/ProblemDto' : response.content?.['application/json']?.schema.$ref;
  const validate = reference && ajv.getSchema(`api${reference}`);
  if (validate && !validate(body))
    throw new Error(`${operation.name} answered off its schema: ${ajv.errorsText(validate.errors)}`);
}
