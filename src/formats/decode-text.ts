import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { FormatError } from './format-error.js';
import type { Place } from './warnings.js';

/** By a byte-order mark, or else by where the zero bytes fall in text that starts in ASCII. */
function wideEncodingOf(bytes: Buffer): string | null {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|(?!00)..000000)/.test(start)) return 'utf-32le';
  if (/^(0000feff|000000(?!00))/.test(start)) return 'utf-32be';
  if (/^(fffe|(?!00)..00(?!00)..00)/.test(start)) return 'utf-16le';
  return /^(feff|00(?!00)..00(?!00))/.test(start) ? 'utf-16be' : null;
}

/** The text of a file. Its bytes are trusted over what it declares, since editors re-save files and leave that be. */
export function decodeText(bytes: Buffer, declared: string | undefined, place: Place): string {
  const certain = wideEncodingOf(bytes) ?? (isUtf8(bytes) ? 'utf-8' : null);
  if (certain) return iconv.decode(bytes, certain);

  if (declared && !/^(utf|ucs|us-ascii)/i.test(declared)) {
    // Files that say Latin-1 hold Windows-1252, which only adds to it.
    const encoding = /^(iso.?8859.?1|latin.?1)$/i.test(declared) ? 'windows-1252' : declared;
    if (iconv.encodingExists(encoding)) return iconv.decode(bytes, encoding);
    throw new FormatError('unsupported_file', `The encoding "${declared}" is not known. Save the file as UTF-8.`);
  }

  const asUtf8 = iconv.decode(bytes, 'utf-8');
  const count = (pattern: RegExp): number => asUtf8.matchAll(pattern).reduce((total) => total + 1, 0);
  if (count(/[\u0080-\ufffc]/g) > count(/\ufffd/g)) {
    place.warn('encoding_guessed', 'The file is UTF-8 with some broken characters, which now show as "\ufffd".');
    return asUtf8;
  }
  place.warn(
    'encoding_guessed',
    'The file is not UTF-8, and was read as Windows-1252. If letters look wrong, save it as UTF-8, or set the encoding option.',
  );
  return iconv.decode(bytes, 'windows-1252');
}
