import { crc32, deflateRawSync } from 'node:zlib';

/** A zip file. A part may claim another unpacked size than it has. */
export function zipOf(parts: Record<string, string | { content: string; claimedSize: number }>) {
  const [bodies, listing]: [Buffer[], Buffer[]] = [[], []];
  for (const [name, part] of Object.entries(parts)) {
    const content = Buffer.from(typeof part === 'string' ? part : part.content);
    const packed = deflateRawSync(content, { level: 1 });
    const facts = Buffer.alloc(26);
    facts.writeUInt16LE(20, 0);
    facts.writeUInt16LE(8, 4);
    facts.writeUInt32LE(crc32(content), 10);
    facts.writeUInt32LE(packed.length, 14);
    facts.writeUInt32LE(typeof part === 'string' ? content.length : part.claimedSize, 18);
    facts.writeUInt16LE(name.length, 22);
    const place = Buffer.alloc(14);
    place.writeUInt32LE(Buffer.concat(bodies).length, 10);
    listing.push(Buffer.from('504b01021400', 'hex'), facts, place, Buffer.from(name));
    bodies.push(Buffer.from('504b0304', 'hex'), facts, Buffer.from(name), packed);
  }
  const end = Buffer.alloc(22);
  end.write('504b0506', 'hex');
  for (const offset of [8, 10]) end.writeUInt16LE(Object.keys(parts).length, offset);
  end.writeUInt32LE(Buffer.concat(listing).length, 12);
  end.writeUInt32LE(Buffer.concat(bodies).length, 16);
  return Buffer.concat([...bodies, ...listing, end]);
}
