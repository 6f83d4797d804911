// Writes schema.ts, the types of every route, from the OpenAPI document. The build runs it.
import { writeFileSync } from 'node:fs';
import openapiTypes, { astToString, COMMENT_HEADER } from 'openapi-typescript';
import ts from 'typescript';

const types = await openapiTypes(new URL('../openapi/openapi.json', import.meta.url), {
  // Otherwise a request would have to give every field that has a default.
  defaultNonNullable: false,
  transform: ({ format }) => (format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined),
});

writeFileSync(new URL('schema.ts', import.meta.url), COMMENT_HEADER + astToString(types));
