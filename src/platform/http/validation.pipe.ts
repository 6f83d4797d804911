import { type ArgumentMetadata, Injectable, type ValidationError, ValidationPipe } from '@nestjs/common';
import { isRecord } from './fields.js';
import { type FieldError, invalid, invalidFields } from './problem.js';

const MAX_DEPTH = 8;

const childPath = (parent: string, key: string): string =>
  /^\d+$/.test(key) ? `${parent}[${key}]` : [parent, key || '""'].filter(Boolean).join('.');

const isStorable = (text: string): boolean => !text.includes('\0') && text.isWellFormed();

/** Refuses what no field can hold: text that PostgreSQL cannot store, and shapes that the validators trip over. */
export function checkShape(value: unknown, path: string, depth: number): void {
  if (typeof value === 'string' && !isStorable(value)) throw invalid(path, 'must not hold NUL or broken Unicode');
  if (typeof value !== 'object' || value === null) return;
  if (depth > MAX_DEPTH) throw invalid(path, 'is nested too deeply');
  for (const [key, child] of Object.entries(value)) {
    const field = childPath(path, key.toWellFormed().slice(0, 200));
    // class-transformer would drop a key such as `toString` without a word.
    if (key in Object.prototype || !isStorable(key)) throw invalid(field, 'is not a known field');
    checkShape(child, field, depth + 1);
  }
}

function flatten(errors: ValidationError[], parent = ''): FieldError[] {
  return errors.flatMap(({ property, constraints, children = [] }) => {
    const field = childPath(parent, property.slice(0, 200));
    if (!constraints) return flatten(children, field);
    return [{ field, message: constraints.field ?? 'is not a known field' }];
  });
}

/** Validates and sanitises every body and query, and rejects unknown fields. */
@Injectable()
export class RequestValidationPipe extends ValidationPipe {
  constructor() {
    super({
      transform: true,
      whitelist: true,
      forbidNonWhitelisted: true,
      stopAtFirstError: true,
      exceptionFactory: (errors) => invalidFields(flatten(errors)),
    });
  }

  override async transform(value: unknown, metadata: ArgumentMetadata): Promise<unknown> {
    if (metadata.type !== 'body' && metadata.type !== 'query') return value;
    if (value !== undefined && !isRecord(value)) throw invalid(metadata.type, 'must be a JSON object');
    checkShape(value, '', 0);
    return super.transform(value ?? {}, metadata) as Promise<unknown>;
  }
}
