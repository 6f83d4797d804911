import { Entity, Property } from '@mikro-orm/decorators/legacy';
import { type EntityClass, EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { sql } from 'kysely';
import { MEGABYTE } from '../http/request-body.js';
import { queries } from './queries.js';
import { newId, Row } from './stored.entity.js';

/** Decoding one large value would hold up every other request, so a file is stored as several rows. */
const PIECE_BYTES = 2 * MEGABYTE;

/** A stretch of a file. Its entity adds the `ownerId`, as a reference to the row that the file belongs to. */
@Entity({ abstract: true })
export abstract class FilePiece extends Row {
  abstract ownerId: string;

  @Property({ type: 'blob', lazy: true })
  content!: Buffer;
}

type Owner<Piece> = Omit<Piece, keyof Row | 'content'>;

/** Keeps files in PostgreSQL, through the query builder, which sends bytes as they are where the ORM would spell them out. */
@Injectable()
export class FilePieces {
  constructor(private readonly em: EntityManager) {}

  async store<Piece extends FilePiece>(entity: EntityClass<Piece>, owner: Owner<Piece>, file: Buffer): Promise<void> {
    for (let start = 0; start < file.length; start += PIECE_BYTES) {
      const piece = {
        ...owner,
        id: newId(),
        createdAt: new Date(),
        content: file.subarray(start, start + PIECE_BYTES),
      };
      await queries<Record<string, object>>(this.em).insertInto(this.tableOf(entity)).values(piece).execute();
    }
  }

  async load<Piece extends FilePiece>(entity: EntityClass<Piece>, owner: Owner<Piece>): Promise<Buffer> {
    const isOwned = sql.join(
      Object.entries(owner).map(([column, id]) => sql`${sql.ref(column)} = ${id}`),
      sql` and `,
    );
    const { rows } =
      await sql<FilePiece>`select content from ${sql.table(this.tableOf(entity))} where ${isOwned} order by id`.execute(
        queries(this.em),
      );
    return Buffer.concat(rows.map(({ content }) => content));
  }

  private tableOf(entity: EntityClass<FilePiece>): string {
    return this.em.getMetadata().get(entity).tableName;
  }
}
