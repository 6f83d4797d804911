import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';

const PACK_FROM_BYTES = 4096;

const isGzip = (bytes: Buffer): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** A cached JSON text. A large one is compressed once, for Redis and for every client that takes gzip. */
export class PackedValue {
  private constructor(
    readonly plain: Buffer,
    private compressed?: Promise<Buffer>,
  ) {}

  static of(json: string): PackedValue {
    return new PackedValue(Buffer.from(json));
  }

  static async unpack(stored: Buffer): Promise<PackedValue> {
    return isGzip(stored)
      ? new PackedValue(await promisify(gunzip)(stored), Promise.resolve(stored))
      : new PackedValue(stored);
  }

  get isLarge(): boolean {
    return this.plain.length >= PACK_FROM_BYTES;
  }

  /** Gzip if it is large, else the text as it is. */
  packed(): Promise<Buffer> {
    return this.isLarge ? (this.compressed ??= promisify(gzip)(this.plain, { level: 3 })) : Promise.resolve(this.plain);
  }
}
