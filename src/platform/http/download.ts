import { applyDecorators } from '@nestjs/common';
import { ApiOperation, ApiResponse } from '@nestjs/swagger';
import { create as contentDisposition } from 'content-disposition';
import type { FastifyReply } from 'fastify';
import { collapseSpaces, shorten } from '../../domain/text.js';

/** Makes the response a file to save, under a name that is safe in a header and on any file system. */
export function asDownload(reply: FastifyReply, name: string, extension: string, mediaType: string): FastifyReply {
  const base = name.replace(new RegExp(`\\.${extension}$`, 'i'), '').replace(/[\p{C}\\/:*?"<>|%]+/gu, '_');
  const fileName = `${shorten(collapseSpaces(base).replace(/^[.=+@-]+/, '_'), 100) || 'file'}.${extension}`;
  return reply.type(mediaType).header('content-disposition', contentDisposition(fileName));
}

export const RespondsWithFile = (
  summary: string,
  mediaTypes: readonly string[],
  description?: string,
): MethodDecorator =>
  applyDecorators(
    ApiOperation({ summary, description }),
    ApiResponse({
      status: 200,
      description: 'The file, as an attachment.',
      content: Object.fromEntries(mediaTypes.map((type) => [type, { schema: { type: 'string', format: 'binary' } }])),
    }),
  );
