import { Injectable } from '@nestjs/common';
import { EventEmitter2, OnEvent } from '@nestjs/event-emitter';

/**
 * Lets a module emit an event to modules that it may not import. Handlers run inside the emitter's
 * transaction, and one that throws refuses the change.
 */
@Injectable()
export class Events {
  constructor(private readonly emitter: EventEmitter2) {}

  async emit(event: object): Promise<void> {
    // In turn, since they share one connection and one unit of work.
    for (const handle of this.emitter.listeners(event.constructor.name)) {
      await (handle as (event: object) => Promise<unknown>)(event);
    }
  }
}

export const On = (event: { name: string }): MethodDecorator => OnEvent(event.name, { suppressErrors: false });
