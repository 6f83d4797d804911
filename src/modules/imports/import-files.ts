import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { queries } from '../../platform/database/queries.js';
import { newId } from '../../platform/database/stored.entity.js';
import { MEGABYTE } from '../../platform/http/request-body.js';
import { ImportFile } from './import.entity.js';

interface Tables {
  importFiles: ImportFile;
}

/** Each piece is a row, since decoding one large value would hold up every other request. */
const PIECE_BYTES = 2 * MEGABYTE;

/** Goes through the query builder, which sends bytes as they are; the ORM would spell them out in the SQL. */
@Injectable()
export class ImportFiles {
  constructor(private readonly em: EntityManager) {}

  async store(importId: string, file: Buffer): Promise<void> {
    for (let start = 0; start < file.length; start += PIECE_BYTES) {
      const piece = {
        id: newId(),
        createdAt: new Date(),
        importId,
        content: file.subarray(start, start + PIECE_BYTES),
      };
      await queries<Tables>(this.em).insertInto('importFiles').values(piece).execute();
    }
  }

  async load(importId: string): Promise<Buffer> {
    const pieces = await queries<Tables>(this.em)
      .selectFrom('importFiles')
      .select('content')
      .where('importId', '=', importId)
      .orderBy('id')
      .execute();
    return Buffer.concat(pieces.map(({ content }) => content));
  }

  async discard(importId: string): Promise<void> {
    await this.em.nativeDelete(ImportFile, { importId });
  }
}
