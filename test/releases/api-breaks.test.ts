import { apiDocument } from '../support/openapi.js';
import { apiBreaks } from './support/api-breaks.js';

const PATH = '/api/v1/logframes/{logframeId}/results';

function breaksAfter(change: (parts: any) => unknown) {
  const document = JSON.parse(JSON.stringify(apiDocument));
  const { schemas } = document.components;
  const { get: list, post: create } = document.paths[PATH];
  change({ document, schemas, list, create, body: schemas.CreateResultDto, result: schemas.ResultDto });
  return apiBreaks(apiDocument, document);
}

const parameter = (operation: any, wanted: string) => operation.parameters.find(({ name }: any) => name === wanted);

it.each<[string, (parts: any) => unknown]>([
  [`POST ${PATH} is gone`, ({ document }) => delete document.paths[PATH].post],
  [`GET ${PATH} changed its operationId`, ({ list }) => (list.operationId = 'Other_list')],
  [`GET ${PATH} needs a higher role`, ({ list }) => (list['x-access'] = 'lead')],
  [`GET ${PATH} now needs a body`, ({ list }) => (list.requestBody = { required: true })],
  [`GET ${PATH} query.q is gone`, ({ list }) => (parameter(list, 'q').name = 'search')],
  [`GET ${PATH} query.q is now required`, ({ list }) => (parameter(list, 'q').required = true)],
  [`GET ${PATH} query.pageSize changed its default`, ({ list }) => (parameter(list, 'pageSize').schema.default = 50)],
  [`GET ${PATH} query.sort lost the value -name`, ({ list }) => (parameter(list, 'sort').schema.enum = ['name'])],
  [`POST ${PATH} 201 is gone`, ({ create }) => delete create.responses[201]],
  [`POST ${PATH} body is no longer application/json`, ({ create }) => (create.requestBody.content = {})],
  ['CreateResultDto.code is gone', ({ body }) => delete body.properties.code],
  ['CreateResultDto.code is now required', ({ body }) => body.required.push('code')],
  ['CreateResultDto.code no longer takes null', ({ body }) => delete body.properties.code.nullable],
  ['CreateResultDto.code takes fewer values', ({ body }) => (body.properties.code.enum = ['1'])],
  ['CreateResultDto.code changed its pattern', ({ body }) => (body.properties.code.pattern = '^\\d+$')],
  ['CreateResultDto.name changed its maxLength', ({ body }) => (body.properties.name.maxLength = 10)],
  ['CreateResultDto.name changed its minLength', ({ body }) => (body.properties.name.minLength = 10)],
  ['ResultDto.name is gone', ({ result }) => delete result.properties.name],
  ['ResultDto.name may now be absent', ({ result }) => (result.required = [])],
  ['ResultDto.name may now be null', ({ result }) => (result.properties.name.nullable = true)],
  ['ResultDto.weight changed its type', ({ result }) => (result.properties.weight.type = 'string')],
  [
    'schema ResultDto is gone',
    ({ document }) => Object.assign(document, JSON.parse(JSON.stringify(document).replace(/\bResultDto\b/g, 'Other'))),
  ],
])('finds that %s', (expected, change) => {
  expect(breaksAfter(change)).toContain(expected);
});

it('lets additions, wider limits and new wording through', () => {
  expect(
    breaksAfter(({ document, schemas, list, body, result }) => {
      document.paths['/api/v1/other'] = { get: list };
      schemas.OtherDto = { type: 'object' };
      list.description = 'Other words.';
      list.parameters.push({ name: 'colour', in: 'query', schema: { type: 'string' } });
      parameter(list, 'sort').schema.enum.push('colour');
      body.properties.colour = { type: 'string' };
      Object.assign(body.properties.name, { maxLength: 1_000_000, nullable: true, example: 'Other' });
      result.properties.colour = { type: 'string' };
      result.required.push('colour');
    }),
  ).toEqual([]);
});
