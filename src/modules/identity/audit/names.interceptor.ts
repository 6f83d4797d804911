import { EntityManager } from '@mikro-orm/postgresql';
import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import { concatMap, type Observable } from 'rxjs';
import { responseDtoOf } from '../../../platform/http/responses.js';
import { namesOf } from './actor-names.js';
import { type SlotFinder, slotFinderFor } from './name-of.decorator.js';

/** Fills in every `@NameOf` field of a response, with one query however many rows it holds. */
@Injectable()
export class NamesInterceptor implements NestInterceptor {
  private readonly finders = new Map<object, SlotFinder | null>();

  constructor(private readonly em: EntityManager) {}

  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    const findSlots = this.finderOf(context.getHandler());
    if (!findSlots) return next.handle();
    return next.handle().pipe(
      concatMap(async (response) => {
        const slots = findSlots(response);
        const names = await namesOf(
          this.em,
          slots.map(({ id }) => id).filter((id) => typeof id === 'string'),
        );
        for (const { holder, field, id } of slots) holder[field] = names.get(id as string) ?? null;
        return response;
      }),
    );
  }

  private finderOf(handler: object): SlotFinder | null | undefined {
    if (!this.finders.has(handler)) {
      const dto = responseDtoOf(handler);
      this.finders.set(handler, dto ? slotFinderFor(dto) : null);
    }
    return this.finders.get(handler);
  }
}
