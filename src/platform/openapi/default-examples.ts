import { hash } from 'node:crypto';

export interface Schema {
  $ref?: string;
  allOf?: Schema[];
  type?: string;
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  example?: unknown;
  default?: unknown;
  enum?: unknown[];
  format?: string;
  minimum?: number;
  maximum?: number;
}

/** A made-up id that is the same wherever it names the same thing, such as a `project`. */
export const exampleId = (noun: string): string =>
  hash('sha256', noun.toLowerCase()).replace(/^(.{3})(.{4})(.{3})(.{3})(.{12}).*/, '019d9$1-$2-7$3-8$4-$5');

/** `projectId`, and the `id` of a `ProjectDto`, both name a project. `createdBy` names a user. */
function nounOf(field: string, owner: string): string {
  if (field === 'id') return owner.replace(/^New|(Progress|Standing)?Dto$/g, '');
  return field.endsWith('By') ? 'user' : field.replace(/Ids?$/, '');
}

/** An example for any field of this kind. Text has none, since only its author knows what it holds. */
export function defaultExample(schema: Schema, field: string, owner = ''): unknown {
  const { type, format, minimum = -Infinity, maximum = Infinity } = schema;
  if (schema.default !== undefined) return schema.default;
  if (format === 'uuid') return exampleId(nounOf(field, owner));
  if (format === 'date') return '2026-04-15';
  if (format === 'date-time') return '2026-04-15T09:30:00.000Z';
  return type === 'number' || type === 'integer' ? Math.min(Math.max(12, minimum), maximum) : undefined;
}

/**
 * Gives an example to the fields that have none, which Swagger UI would fill with their maximum or the present time.
 * The field decorators cannot do this: their examples also go into request bodies and prefill the filters of lists.
 */
export function addDefaultExamples(schemas: Record<string, Schema>): void {
  for (const [owner, { properties = {} }] of Object.entries(schemas)) {
    for (const [name, field] of Object.entries(properties)) {
      if (field.example !== undefined || field.default !== undefined) continue;
      const leaf = field.items ?? field;
      const example = defaultExample(leaf, name, owner);
      if (example === undefined) continue;
      properties[name] = field.items ? { ...field, items: { ...leaf, example } } : { ...field, example };
    }
  }
}
