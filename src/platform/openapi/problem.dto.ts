import { ApiProperty, ApiResponse, getSchemaPath } from '@nestjs/swagger';
import { ListOf, OneOf, PlainText, WholeNumber } from '../http/fields.js';
import { invalid, Problem, type ProblemCode, PROBLEMS } from '../http/problem.js';

class FieldErrorDto {
  @PlainText({ example: 'entries[3].date', max: 2000, description: 'The path to the field in the request.' })
  field!: string;

  @PlainText({ example: 'must be a real day, as YYYY-MM-DD', max: 20_000 })
  message!: string;
}

export class ProblemDto {
  @PlainText({ example: 'urn:plumbline:problem:not_found', description: 'The `code`, as a URI.' })
  type!: string;

  @PlainText({ example: 'Not found' })
  title!: string;

  @WholeNumber({ min: 400, max: 599, example: 404 })
  status!: number;

  @OneOf(Object.keys(PROBLEMS), {
    example: 'not_found',
    description: 'What went wrong, for a program to test. A code keeps its meaning, and more may be added.',
  })
  code!: string;

  @PlainText({ max: 100_000, example: 'There is no such indicator.', description: 'The cause, for people.' })
  detail!: string;

  @PlainText({ description: 'Also in the `X-Request-Id` header and in the log.' })
  requestId!: string;

  @ListOf(FieldErrorDto, { optional: true, description: 'With `invalid_input`: each field at fault.' })
  errors?: FieldErrorDto[];

  @ApiProperty({
    required: false,
    type: Object,
    additionalProperties: { type: 'integer' },
    description: 'With `confirmation_required`: how much of each kind is at stake.',
  })
  wouldLose?: Record<string, number>;

  @PlainText({ optional: true, max: 4000, description: 'With `link_required`: for `POST /me/identities`.' })
  linkToken?: string;
}

const REQUEST_ID = '0c9e6c1e-6f0b-4d0e-9a53-2f1f7f3b8a11';

export function problemResponse(
  code: ProblemCode,
  description: string,
): { description: string; content: Record<string, { schema: { $ref: string }; example: object }> } {
  const problem =
    code === 'invalid_input' ? invalid('date', 'must be a real day, as YYYY-MM-DD') : new Problem(code, description);
  const schema = { $ref: getSchemaPath(ProblemDto) };
  return { description, content: { 'application/problem+json': { schema, example: problem.toBody(REQUEST_ID) } } };
}

/** For an error that does not follow from the shape of a route, or that needs words of its own. */
export const ApiProblemResponse = (code: ProblemCode, description: string): MethodDecorator =>
  ApiResponse({ status: PROBLEMS[code].status, ...problemResponse(code, description) });
