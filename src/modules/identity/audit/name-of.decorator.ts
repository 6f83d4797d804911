import type { Type as Class } from '@nestjs/common';
import { NAME_MAX } from '../../../domain/limits.js';
import { fieldsOf, isDto } from '../../../platform/http/dto.js';
import { Field } from '../../../platform/http/fields.js';

const NAME_OF = 'x-name-of';

/** The name of the user or the API key whose id is in `idField`. `NamesInterceptor` fills it in, so no service has to. */
export const NameOf = (idField: string): PropertyDecorator =>
  Field(
    { type: String, maxLength: NAME_MAX, 'x-text': 'plain', [NAME_OF]: idField },
    {
      nullable: true,
      example: 'M&E Officer',
      description: `The name of the user or the API key in \`${idField}\`. Null if there is none, or the key was revoked.`,
    },
    () => 'cannot be set',
  );

export interface NameSlot {
  holder: Record<string, unknown>;
  field: string;
  id: unknown;
}

export type SlotFinder = (response: unknown) => NameSlot[];

/** Builds the function that finds every such field in a response. Null if the DTO has none, at any depth. */
export function slotFinderFor(dto: Class<object>): SlotFinder | null {
  const finders = fieldsOf(dto).flatMap(([field, declared]): ((holder: NameSlot['holder']) => NameSlot[])[] => {
    if (NAME_OF in declared) return [(holder) => [{ holder, field, id: holder[String(declared[NAME_OF])] }]];
    const nested = isDto(declared.type) && slotFinderFor(declared.type);
    return nested ? [(holder) => nested(holder[field])] : [];
  });
  if (finders.length === 0) return null;
  return (response) =>
    ([response ?? []].flat() as NameSlot['holder'][]).flatMap((holder) => finders.flatMap((find) => find(holder)));
}
