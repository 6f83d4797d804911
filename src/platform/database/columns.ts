import { type EntityName, Type } from '@mikro-orm/core';
import { ManyToOne, Property } from '@mikro-orm/decorators/legacy';

interface ColumnOptions {
  nullable?: boolean;
}

/** `numeric` in SQL and a number here. Only numbers that keep every digit both ways are let in. */
class FigureType extends Type<number | null, string | number | null> {
  override convertToJSValue(value: string | number | null): number | null {
    return value === null ? null : Number(value);
  }

  override getColumnType(): string {
    return 'numeric';
  }

  override compareAsType(): string {
    return 'number';
  }
}

const column =
  (options: Parameters<typeof Property>[0]) =>
  (extra: ColumnOptions = {}): PropertyDecorator =>
    Property({ ...options, ...extra }) as PropertyDecorator;

/** `date` in SQL and `YYYY-MM-DD` here, so that no time zone can shift it. */
export const DayColumn = column({ type: 'date', runtimeType: 'string' });
export const FigureColumn = column({ type: FigureType, runtimeType: 'number' });
/** `numeric` in SQL and a decimal string here. */
export const MoneyColumn = column({ type: 'string', columnType: 'numeric' });

interface ReferenceOptions extends ColumnOptions {
  /** A refusal gives its reason, and is checked at commit, so that a cascade which takes both rows still passes. */
  onDelete?: 'cascade' | 'unlink' | { refuse: string };
  /** The column referred to, where it is not `id`. */
  column?: string;
}

const refusals = new Map<string, string>();

/** Why a foreign key of this name refuses a deletion, if it said. */
export const refusalOf = (constraint: string): string | undefined =>
  [...refusals].find(([ending]) => constraint.endsWith(ending))?.[1];

/** A foreign key held as a plain id. `ScopedSchemaGenerator` indexes it and widens it to stay inside its scope. */
export const References =
  (
    entity: () => EntityName,
    { onDelete = 'cascade', nullable, column = 'id' }: ReferenceOptions = {},
  ): PropertyDecorator =>
  (target, property) => {
    const fieldName = String(property).replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    if (typeof onDelete === 'object') refusals.set(`_${fieldName}_foreign`, onDelete.refuse);
    const decorate = ManyToOne({
      entity,
      mapToPk: true,
      fieldName,
      joinColumn: fieldName,
      referenceColumnName: column,
      nullable,
      ...(typeof onDelete === 'string'
        ? { deleteRule: onDelete === 'unlink' ? 'set null' : 'cascade' }
        : { deleteRule: 'no action', deferMode: 'deferred' }),
    }) as PropertyDecorator;
    decorate(target, property);
  };
