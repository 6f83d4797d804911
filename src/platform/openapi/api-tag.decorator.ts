import { applyDecorators, type INestApplication, SetMetadata } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { ApiTags } from '@nestjs/swagger';

const TAG = Symbol('tag');

interface Tag {
  name: string;
  description?: string;
}

interface Placement {
  /** A tag goes after all those of a lower rank. By default 0. */
  rank?: number;
}

/**
 * Puts a controller's routes under a heading of the API reference. Headings stand in the order in which their
 * controllers are registered. Where several controllers share one, one of them gives the description.
 */
export const ApiTag = (name: string, description?: string, { rank = 0 }: Placement = {}): ClassDecorator =>
  applyDecorators(ApiTags(name), SetMetadata(TAG, { name, description, rank }));

/** The described tags of the application's controllers, in order. */
export function tagsOf(app: INestApplication): Tag[] {
  const tags = [...app.get(ModulesContainer).values()]
    .flatMap(({ controllers }) => [...controllers.values()])
    .flatMap(({ metatype }) => (Reflect.getMetadata(TAG, metatype ?? {}) ?? []) as (Tag & Required<Placement>)[]);
  return tags
    .filter(({ description }) => description)
    .sort((a, b) => a.rank - b.rank)
    .map(({ name, description }) => ({ name, description }));
}
