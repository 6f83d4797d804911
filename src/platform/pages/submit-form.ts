import type { Type as Class } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { ReactElement } from 'react';
import { isRecord } from '../http/fields.js';
import { Problem } from '../http/problem.js';
import { RequestValidationPipe } from '../http/validation.pipe.js';
import { sendPage } from './page.js';

const pipe = new RequestValidationPipe();

/** Validates a posted form like any other body. */
export const readForm = <T>(dto: Class<T>, { body }: FastifyRequest): Promise<T> =>
  pipe.transform(body, { type: 'body', metatype: dto }) as Promise<T>;

/** The token of a link or a form. Mail programs add parameters of their own, so the others are ignored. */
export const tokenIn = (fields: unknown): string =>
  isRecord(fields) && typeof fields.token === 'string' ? fields.token : '';

/** Shows the page that `submit` ends in, or the form again with what the person can put right. */
export async function submitForm(
  reply: FastifyReply,
  submit: () => Promise<ReactElement>,
  formAgain: (error: string) => ReactElement,
): Promise<void> {
  try {
    sendPage(reply.code(200), await submit());
  } catch (error) {
    if (!(error instanceof Problem) || error.status >= 500 || error.status === 404) throw error;
    sendPage(reply.code(error.status), formAgain(error.message.replace(/^./, (letter) => letter.toUpperCase())));
  }
}
