import type { OpenAPIObject } from '@nestjs/swagger';
import { defaultExample, type Schema } from './default-examples.js';

/**
 * A body that can be sent as it is, once its ids are filled in. Left to itself Swagger UI makes up a value for every
 * optional field, and a PATCH of that would overwrite them all.
 */
export function exampleBody(document: OpenAPIObject, body: object, { isPatch = false } = {}): unknown {
  const resolve = (schema: Schema): Schema => {
    const name = (schema.$ref ?? schema.allOf?.[0]?.$ref)?.split('/').at(-1);
    return name ? (document.components?.schemas?.[name] as Schema) : schema;
  };
  const exampleOf = (reference: Schema, fieldName: string, only?: number): unknown => {
    const schema = resolve(reference);
    const { example = reference.example, items, properties, required = [] } = schema;
    if (example != null) return example;
    if (items) return [exampleOf(items, fieldName)];
    if (schema.type === 'boolean') return schema.default ?? true;
    // "string" is what Swagger UI would show, and what the tests of the reference look for.
    if (!properties) return schema.enum?.[0] ?? defaultExample(schema, fieldName) ?? 'string';
    const shown = Object.entries(properties).filter(
      ([name, field]) => required.includes(name) || field.example != null,
    );
    return Object.fromEntries(
      shown
        .sort(([a], [b]) => Number(b === 'name') - Number(a === 'name'))
        .slice(0, only)
        .map(([name, field]) => [name, exampleOf(field, name)]),
    );
  };
  return exampleOf(body, '', isPatch ? 1 : undefined);
}
