import { applyDecorators } from '@nestjs/common';
import { Transform } from 'class-transformer';
import { Exact } from '../../../domain/exact.js';
import { minorUnitPlaces, toMoney } from '../../../domain/money.js';
import { Field, type FieldOptions } from '../../../platform/http/fields.js';
import { invalid } from '../../../platform/http/problem.js';

function DecimalText(places: number, options: FieldOptions): PropertyDecorator {
  const pattern = new RegExp(`^-?\\d{1,15}(\\.\\d{1,${places}})?$`);
  return applyDecorators(
    Transform(({ value }: { value: unknown }) =>
      typeof value === 'number' && Number.isFinite(value) ? new Exact(value).toFixed() : value,
    ),
    Field({ type: String, format: 'decimal' }, options, (value) =>
      typeof value === 'string' && pattern.test(value)
        ? null
        : `must be a decimal such as "1250.00", of up to 15 digits and ${places} places`,
    ),
  );
}

/** An exact amount. It is sent back as a string, and accepted as a string or a number. */
export const Money = (options: FieldOptions = {}): PropertyDecorator =>
  DecimalText(20, { example: '1250.00', ...options });

export const ExchangeRate = (options: FieldOptions = {}): PropertyDecorator =>
  DecimalText(24, { example: '0.92', ...options });

/** An amount as it is stored. One finer than the currency's smallest unit is refused rather than rounded. */
export function exactAmount(amount: string, currency: string, field = 'amount'): string {
  const money = toMoney(amount, currency);
  if (!new Exact(amount).eq(money))
    throw invalid(field, `must have at most ${minorUnitPlaces(currency)} decimal places in ${currency}`);
  return money;
}
