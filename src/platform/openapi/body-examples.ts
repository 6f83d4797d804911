import type { OpenAPIObject } from '@nestjs/swagger';

interface Schema {
  $ref?: string;
  allOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  example?: unknown;
  enum?: unknown[];
  format?: string;
}

/**
 * A body that can be sent as it is, once its ids are filled in. Left to itself Swagger UI makes up a value for every
 * optional field, and a PATCH of that would overwrite them all.
 */
export function exampleBody(document: OpenAPIObject, body: object, { isPatch = false } = {}): unknown {
  const resolve = (schema: Schema): Schema => {
    const name = (schema.$ref ?? schema.allOf?.[0]?.$ref)?.split('/').at(-1);
    return name ? (document.components?.schemas?.[name] as Schema) : schema;
  };
  const exampleOf = (reference: Schema, only?: number): unknown => {
    const { example = reference.example, items, properties, required = [], format, enum: values } = resolve(reference);
    if (example != null) return example;
    if (items) return [exampleOf(items)];
    if (!properties) return values?.[0] ?? (format === 'uuid' ? '00000000-0000-0000-0000-000000000000' : 'text');
    const shown = Object.entries(properties).filter(
      ([name, field]) => required.includes(name) || field.example != null,
    );
    return Object.fromEntries(
      shown
        .sort(([a], [b]) => Number(b === 'name') - Number(a === 'name'))
        .slice(0, only)
        .map(([name, field]) => [name, exampleOf(field)]),
    );
  };
  return exampleOf(body, isPatch ? 1 : undefined);
}
