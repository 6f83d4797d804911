import { applyDecorators, SetMetadata } from '@nestjs/common';
import { ApiExtension } from '@nestjs/swagger';
import { ApiCallers } from '../openapi/explained.decorator.js';

export const ROUTE_ACCESS = Symbol('route access');

/** Opens a route to anyone. A test pins the list of these. */
export const Public = (): MethodDecorator =>
  applyDecorators(
    SetMetadata(ROUTE_ACCESS, 'public'),
    ApiExtension('x-access', 'public'),
    ApiCallers('Anyone. It needs no token.'),
  );
