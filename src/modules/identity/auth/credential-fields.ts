import { applyDecorators } from '@nestjs/common';
import { isEmail } from 'class-validator';
import { Field, type FieldOptions, FromText, PlainText } from '../../../platform/http/fields.js';

export const normaliseEmail = (email: string): string => email.trim().normalize('NFC').toLowerCase();

export const isAddress = (value: unknown): value is string =>
  typeof value === 'string' && !/["\s\p{C}]/u.test(value) && isEmail(value, { require_tld: false });

export const Email = (options: FieldOptions = {}): PropertyDecorator =>
  applyDecorators(
    FromText(normaliseEmail),
    Field(
      { type: String, format: 'email', maxLength: 254, 'x-text': 'plain' },
      { example: 'me@example.org', ...options },
      (value) => (isAddress(value) ? null : 'must be an email address'),
    ),
  );

export const NewPassword = (options: FieldOptions = {}): PropertyDecorator =>
  PlainText({ min: 12, max: 128, example: 'a long and private phrase', ...options });

/** A password to check. It is held to no minimum, so that a wrong one is simply wrong. */
export const KnownPassword = (options: FieldOptions = {}): PropertyDecorator =>
  PlainText({ max: 1024, example: 'a long and private phrase', ...options });
