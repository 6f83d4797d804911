import { query } from '../support/database.js';
import { bodySchemaOf, operations } from '../support/openapi.js';
import { fieldsIn } from '../support/requests.js';

it('has an index for every foreign key', async () => {
  const keys = await query(`
    select conname, exists (
      select from pg_index
      where indrelid = conrelid and indpred is null and (indkey::int2[])[0:cardinality(conkey) - 1] = conkey) as indexed
    from pg_constraint where contype = 'f' and connamespace = 'public'::regnamespace`);
  expect(keys.length).toBeGreaterThan(20);
  expect(keys.filter(({ indexed }) => !indexed)).toEqual([]);
});

it('includes logframe_id in every foreign key to a row under a logframe', async () => {
  const keys = await query(`
    select conname, pg_get_constraintdef(c.oid) as definition from pg_constraint c
    join pg_attribute on attrelid = confrelid and attname = 'logframe_id' and attnotnull
    where contype = 'f'`);
  expect(keys.length).toBeGreaterThan(3);
  expect(keys.filter(({ definition }) => !definition.startsWith('FOREIGN KEY (logframe_id, '))).toEqual([]);
});

describe('every field that a request can hold', () => {
  const fields = operations.flatMap((operation) => [
    ...fieldsIn(bodySchemaOf(operation)).map(({ steps, schema }) => ({
      where: `${operation.name} ${steps.join('.')}`,
      isInBody: true,
      ...schema,
    })),
    ...operation.parameters
      .filter((parameter: any) => parameter.in === 'query')
      .map(({ name, schema }: any) => ({ where: `${operation.name} ${name}`, ...schema })),
  ]);
  const freeText = fields.filter(
    ({ type, format, enum: values }) =>
      type === 'string' && !values && !['uuid', 'date', 'date-time', 'binary', 'decimal'].includes(format),
  );

  it('is declared plain or rich if it is text, and only narratives are rich', () => {
    expect(freeText.length).toBeGreaterThan(50);
    const misdeclared = freeText.filter(
      (field) =>
        field.isInBody &&
        field['x-text'] !==
          (/ (description|definition|mitigation|finding|decision)$/.test(field.where) ? 'rich' : 'plain'),
    );
    const remedy = 'use @RichText for these names alone, or add the name here and in docs/api.md';
    expect(misdeclared.map(({ where }) => `${where}: ${remedy}`)).toEqual([]);
  });

  it('has a maximum', () => {
    const unbounded = [
      ...freeText.filter(({ maxLength }) => !maxLength),
      ...fields.filter(({ type, maxItems }) => type === 'array' && !maxItems),
    ];
    expect(unbounded.map(({ where }) => where)).toEqual([]);
  });
});

it('gives every route a summary and its error answers', () => {
  expect(operations.filter(({ summary, responses }) => !summary || !responses[429]).map(({ name }) => name)).toEqual(
    [],
  );
});
